// plotly's 3D traces, in a module of their own so that they load only when they are needed.
import Plotly from 'plotly.js/lib/core';
import surface from 'plotly.js/lib/surface';
import Scene from 'plotly.js/src/plots/gl3d/scene';

// A plot whose context is lost is replaced. plotly's own recovery would go on polling it, and throw.
Scene.prototype.recoverContext = () => {};
Plotly.register(surface);
