declare module 'plotly.js/lib/core' {
  import * as Plotly from 'plotly.js';
  export default Plotly;
}

declare module 'plotly.js/lib/*' {
  const trace: import('plotly.js').PlotlyModule;
  export default trace;
}

declare module 'plotly.js/src/plots/gl3d/scene' {
  export default class Scene {
    recoverContext(): void;
  }
}
