export type Graphics = 'hardware' | 'software' | 'none';

let known: Graphics | undefined;

function probe(): Graphics {
  const gl = document.createElement('canvas').getContext('webgl2');
  if (!gl) return 'none';
  const plain = String(gl.getParameter(gl.RENDERER));
  const hidden = plain.startsWith('WebKit') && gl.getExtension('WEBGL_debug_renderer_info');
  const device = hidden ? String(gl.getParameter(hidden.UNMASKED_RENDERER_WEBGL)) : plain;
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return /swiftshader|llvmpipe|software|basic render/i.test(device) ? 'software' : 'hardware';
}

/** What draws WebGL here. In software it competes with the simulation for cores, so we draw less. */
export function graphics(): Graphics {
  return (known ??= probe());
}
