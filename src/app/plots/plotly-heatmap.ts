// plotly's heatmaps, which the first screen does not need.
import Plotly from 'plotly.js/lib/core';
import heatmap from 'plotly.js/lib/heatmap';

Plotly.register(heatmap);
