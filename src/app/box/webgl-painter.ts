import {
  BufferAttribute,
  BufferGeometry,
  Group,
  LineBasicMaterial,
  LineSegments,
  Matrix4,
  PerspectiveCamera,
  type Object3D,
  Points,
  Scene,
  ShaderMaterial,
  Spherical,
  Vector3,
  WebGLRenderer,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { combine, type Cell } from '../../model/cell';
import type { Vector3 as Point } from '../../numerics/vector3';
import type { Picture } from '../../workflows/run/picture';
import type { Palette } from '../plots/palette';
import { graphics } from '../browser/graphics';
import { particleColours } from './colours';
import {
  BOX_DASHES,
  BOX_EDGES,
  LINKER_DRAWN,
  MONOMER_DRAWN,
  sceneScale,
  VIEW,
  type Painter,
} from './painter';
import { DOT_SIZE, withStrands } from './strands';

// Each particle is one point, shaded as a sphere and faded with depth. `drawSphere` in flat-painter.ts does the same.
const VERTEX_SHADER = `
  attribute vec3 tint;
  uniform float pixelsPerUnit, firstLinker, firstDot, monomerSize, linkerSize, dotSize;
  varying vec3 colour;
  varying float haze;
  void main() {
    vec4 seen = modelViewMatrix * vec4(position, 1.0);
    gl_Position = projectionMatrix * seen;
    float size = float(gl_VertexID) < firstLinker ? monomerSize : float(gl_VertexID) < firstDot ? linkerSize : dotSize;
    gl_PointSize = max(size * pixelsPerUnit / -seen.z, 1.5);
    colour = tint;
    haze = 0.7 * smoothstep(-0.25, 0.55, -seen.z - length(cameraPosition));
  }`;

const FRAGMENT_SHADER = `
  uniform vec3 background;
  varying vec3 colour;
  varying float haze;
  void main() {
    vec2 offset = 2.0 * gl_PointCoord - 1.0;
    float rim = dot(offset, offset);
    if (rim > 1.0) discard;
    float light = max(dot(vec3(offset, sqrt(1.0 - rim)), vec3(-0.35, -0.45, 0.82)), 0.0);
    gl_FragColor = vec4(mix(colour * (0.55 + 0.55 * light), background, haze), 1.0);
  }`;

/** Makes an object's unit cube into this cell, centred. */
function fill(object: Object3D, cell: Cell, scale: number): void {
  const [a, b, c] = cell.map((edge) => new Vector3(...edge).multiplyScalar(scale));
  object.matrix = new Matrix4()
    .makeBasis(a, b, c)
    .setPosition(new Vector3(...combine(cell, [1, 1, 1])).multiplyScalar(-scale / 2));
  object.matrixWorldNeedsUpdate = true;
}

export class WebGlPainter implements Painter {
  readonly frameInterval = graphics() === 'software' ? 160 : 25;
  private readonly renderer = new WebGLRenderer({ antialias: false, powerPreference: 'low-power' });
  private readonly scene = new Scene();
  private readonly camera = new PerspectiveCamera(VIEW.field, 1, VIEW.nearest, 20);
  private readonly controls = new OrbitControls(this.camera, this.renderer.domElement);
  private readonly box = new Group();
  private readonly uniforms = {
    pixelsPerUnit: { value: 1 },
    firstLinker: { value: 0 },
    firstDot: { value: 0 },
    dotSize: { value: 0 },
    monomerSize: { value: 0 },
    linkerSize: { value: 0 },
    background: { value: new Vector3() },
  };
  private readonly points = new Points(
    new BufferGeometry(),
    new ShaderMaterial({
      uniforms: this.uniforms,
      vertexShader: VERTEX_SHADER,
      fragmentShader: FRAGMENT_SHADER,
    }),
  );
  private readonly edges = new LineSegments(
    new BufferGeometry().setFromPoints(BOX_EDGES.map((corner) => new Vector3(...corner))),
    new LineBasicMaterial(),
  );
  private readonly restEdges = new LineSegments(
    new BufferGeometry().setFromPoints(BOX_DASHES.map((end) => new Vector3(...end))),
    this.edges.material,
  );
  private colours = { key: '', values: new Uint8Array() as Uint8Array };

  constructor(parent: HTMLElement, eye: Point) {
    const { renderer, camera, controls, box, points, edges, restEdges } = this;
    renderer.setPixelRatio(Math.min(devicePixelRatio, 2));

    parent.append(renderer.domElement);
    camera.position.set(...eye);
    Object.assign(controls, {
      enablePan: false,
      minDistance: VIEW.distances[0],
      maxDistance: VIEW.distances[1],
    });
    this.scene.position.y = VIEW.lift;
    controls.update();
    controls.addEventListener('change', () => this.render());
    points.frustumCulled = false;
    box.matrixAutoUpdate = restEdges.matrixAutoUpdate = false;
    this.scene.add(box.add(points, edges), restEdges);
  }

  get eye(): Point {
    return this.camera.position.toArray();
  }

  show(picture: Picture, palette: Palette): void {
    const { cell, rest, counts, diameters } = picture;
    const scale = sceneScale(picture);
    fill(this.box, cell, scale);
    fill(this.restEdges, rest ?? cell, scale);
    this.restEdges.visible = rest !== undefined;
    const key =
      picture.clusters || picture.inGel || picture.tensions
        ? ''
        : [counts, palette.A, picture.polarChains, picture.motorShare].join(' ');
    const recolours = !key || key !== this.colours.key;
    if (recolours) this.colours = { key, values: particleColours(picture, palette) };
    const { positions, colours } = withStrands(picture, this.colours.values);
    const resizes = this.points.geometry.getAttribute('position')?.array.length !== positions.length;
    if (resizes) {
      this.points.geometry.dispose();
      this.points.geometry = new BufferGeometry();
    }
    this.upload('position', positions);
    if (recolours || resizes) this.upload('tint', colours);
    this.uniforms.firstLinker.value = counts[0] + counts[1];
    this.uniforms.firstDot.value = picture.positions.length / 3;
    this.uniforms.dotSize.value = DOT_SIZE * scale;
    this.uniforms.monomerSize.value = MONOMER_DRAWN * diameters[0] * scale;
    this.uniforms.linkerSize.value = LINKER_DRAWN * diameters[1] * scale;
    this.uniforms.background.value.fromArray(
      [1, 3, 5].map((at) => parseInt(palette.surface.slice(at, at + 2), 16) / 255),
    );
    this.edges.material.color.set(palette.axis);
    this.renderer.setClearColor(palette.surface);
    this.render();
  }

  resize(width: number, height: number): void {
    const { renderer, camera } = this;
    renderer.setSize(width, height);
    camera.aspect = width / height;
    camera.zoom = Math.min(camera.aspect, 1);
    camera.updateProjectionMatrix();
    this.uniforms.pixelsPerUnit.value =
      (renderer.domElement.height / 2) * camera.projectionMatrix.elements[5];
    if (this.uniforms.monomerSize.value) this.render();
  }

  turn(left: number, up: number, zoom: number): void {
    const { radius, phi, theta } = new Spherical().setFromVector3(this.camera.position);
    this.camera.position.setFromSpherical(new Spherical(radius * zoom, phi - up, theta - left).makeSafe());
    this.controls.update();
  }

  capture(): string {
    this.render();
    return this.renderer.domElement.toDataURL();
  }

  close(): void {
    this.controls.dispose();
    for (const { geometry, material } of [this.points, this.edges, this.restEdges]) {
      geometry.dispose();
      material.dispose();
    }
    this.renderer.dispose();
    this.renderer.forceContextLoss();
    this.renderer.domElement.remove();
  }

  private upload(name: string, values: Uint16Array | Uint8Array): void {
    const attribute = this.points.geometry.getAttribute(name) as BufferAttribute | undefined;
    if (attribute) attribute.copyArray(values).needsUpdate = true;
    else this.points.geometry.setAttribute(name, new BufferAttribute(values.slice(), 3, true));
  }

  private render(): void {
    this.renderer.render(this.scene, this.camera);
  }
}
