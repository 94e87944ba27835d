import type { ReactNode } from 'react';
import { encode } from 'uqr';

/** The most that a QR code holds at the lowest error correction. */
const CAPACITY = 2953;

/** Always black on white, which every camera reads. */
export function QrCode({ text }: { text: string }): ReactNode {
  if (text.length > CAPACITY) return <p className="note">This link is too long for a QR code.</p>;
  const { data, size } = encode(text, { border: 4 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg
      className="qr"
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
      aria-label="QR code of the link"
    >
      <title>QR code of the link</title>
      <path d={`M0 0h${size}v${size}H0z`} fill="#fff" />
      <path d={squares.join('')} fill="#000" />
    </svg>
  );
}
