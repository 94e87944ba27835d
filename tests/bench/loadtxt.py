# The peer of the part "analyze": it reads each frame's x, y and z into an array, and does nothing with them.
# Converting all nine columns would take it twice as long.
import sys

import numpy

frames = rows = 0
with open(sys.argv[1]) as dump:
    while dump.readline():
        header = [dump.readline() for _ in range(8)]
        rows += len(numpy.loadtxt(dump, max_rows=int(header[2]), usecols=(3, 4, 5)))
        frames += 1
print(frames, rows)
