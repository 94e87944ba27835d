/** The hash of an empty style element, which plotly adds and then fills through the style API. */
const EMPTY_STYLE = "'sha256-47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU='";

/** No script but our own files runs, nothing is evaluated but WebAssembly, and nothing goes to another host. */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "connect-src 'self'",
  `style-src 'self' ${EMPTY_STYLE}`,
  // plotly sets subscripts with style attributes.
  "style-src-attr 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** A page and workers that come with these are cross-origin isolated, and may share memory between threads. */
export const ISOLATION_HEADERS = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
  // A site that is isolated itself could not frame an embedded view otherwise.
  'Cross-Origin-Resource-Policy': 'cross-origin',
};
