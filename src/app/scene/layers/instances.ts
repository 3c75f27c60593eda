import {
  BoxGeometry,
  Color,
  CylinderGeometry,
  DoubleSide,
  DynamicDrawUsage,
  FrontSide,
  Group,
  InstancedBufferAttribute,
  InstancedMesh,
  MeshLambertMaterial,
  SphereGeometry,
  type BufferGeometry,
  type Plane,
} from 'three';
import type { Vec3 } from '../../../geometry/vector.ts';
import { toScene } from '../axes.ts';
import { SHAPES, type Model, type Shape } from '../parts/kit.ts';

export interface Placed {
  model: Model;
  at: Vec3;
  /** Stretches the model along the ship's axes. */
  stretch?: Vec3;
  tint?: { colour: Color; share: number };
}

/** A mesh has room for this many times the instances that it first draws, and a few more, so that it seldom regrows. */
const HEADROOM = 1.25;
const SPARE_INSTANCES = 16;

function octagon(): BufferGeometry {
  const radius = 0.5 / Math.cos(Math.PI / 8);
  const geometry = new CylinderGeometry(radius, radius, 1, 8, 1, false, Math.PI / 8).toNonIndexed();
  geometry.computeVertexNormals();
  return geometry;
}

const UNIT_GEOMETRY: Record<Shape, () => BufferGeometry> = {
  cube: () => new BoxGeometry(),
  pipe: () => new CylinderGeometry(0.5, 0.5, 1, 6, 1, true),
  drum: () => new CylinderGeometry(0.5, 0.5, 1, 20),
  ball: () => new SphereGeometry(0.5, 12, 8),
  octagon,
};

/** Draws any number of models with one instanced mesh for each shape. */
export class Instances {
  readonly object = new Group();
  private readonly material = new MeshLambertMaterial({ clipShadows: true });
  private readonly meshes = new Map<Shape, InstancedMesh>();
  private drawn: readonly Placed[] = [];

  constructor(name: string) {
    this.object.name = name;
    // A section opens the shapes. Their insides, painted flat, read as the cut face.
    this.material.onBeforeCompile = (shader) => {
      shader.fragmentShader = shader.fragmentShader.replace(
        '#include <opaque_fragment>',
        'if (!gl_FrontFacing) outgoingLight = 0.55 * diffuseColor.rgb;\n$&',
      );
    };
  }

  clip(planes: Plane[]): void {
    const side = planes.length > 0 ? DoubleSide : FrontSide;
    this.material.clippingPlanes = planes;
    if (this.material.side !== side) Object.assign(this.material, { side, needsUpdate: true });
  }

  dispose(): void {
    for (const mesh of this.meshes.values()) {
      mesh.geometry.dispose();
      mesh.dispose();
    }
    this.material.dispose();
  }

  private meshFor(shape: Shape, count: number): InstancedMesh {
    const old = this.meshes.get(shape);
    if (old && old.instanceMatrix.count >= count) return old;
    const capacity = Math.ceil(HEADROOM * count) + SPARE_INSTANCES;
    const mesh = new InstancedMesh(old?.geometry ?? UNIT_GEOMETRY[shape](), this.material, capacity);
    mesh.instanceMatrix.setUsage(DynamicDrawUsage);
    mesh.instanceColor = new InstancedBufferAttribute(new Float32Array(3 * capacity), 3).setUsage(DynamicDrawUsage);
    Object.assign(mesh, { name: shape, castShadow: true, receiveShadow: true, frustumCulled: false });
    old?.removeFromParent().dispose();
    this.object.add(mesh);
    this.meshes.set(shape, mesh);
    return mesh;
  }

  draw(placed: readonly Placed[]): void {
    const before = this.drawn;
    this.drawn = placed;
    for (const shape of SHAPES) {
      const count = placed.reduce((total, each) => total + countOf(each, shape), 0);
      const old = this.meshes.get(shape);
      const mesh = this.meshFor(shape, count);
      const { instanceMatrix, instanceColor } = mesh as InstancedMesh & { instanceColor: InstancedBufferAttribute };
      let first = 0;
      let firstBefore = mesh === old ? 0 : NaN;
      // In a drag most models lie in the buffers just as they did, and are left there.
      placed.forEach((each, k) => {
        const was = before.at(k);
        const instances = countOf(each, shape);
        const isInPlace = was?.model === each.model && first === firstBefore;
        if (instances > 0 && !(isInPlace && standsSame(each, was))) {
          writeMatrices(each, shape, first, instanceMatrix.array);
          markChanged(instanceMatrix, first, instances);
        }
        if (instances > 0 && !(isInPlace && isTintedSame(each, was))) {
          writeColours(each, shape, first, instanceColor.array);
          markChanged(instanceColor, first, instances);
        }
        first += instances;
        firstBefore += was ? countOf(was, shape) : 0;
      });
      mesh.count = count;
      mesh.visible = count > 0;
    }
  }
}

const countOf = ({ model }: Placed, shape: Shape) => model[shape].colours.length / 3;
const samePoint = (a?: Vec3, b?: Vec3) => a?.[0] === b?.[0] && a?.[1] === b?.[1] && a?.[2] === b?.[2];

const standsSame = (a: Placed, b: Placed) => samePoint(a.at, b.at) && samePoint(a.stretch, b.stretch);
const isTintedSame = ({ tint: a }: Placed, { tint: b }: Placed) => a?.colour === b?.colour && a?.share === b?.share;

/** Only these instances are sent to the graphics card again. */
function markChanged(attribute: InstancedBufferAttribute, first: number, instances: number): void {
  attribute.addUpdateRange(attribute.itemSize * first, attribute.itemSize * instances);
  attribute.needsUpdate = true;
}

type Numbers = InstancedBufferAttribute['array'];

/** Copies one shape's instances of a model into a mesh's buffer, from `first` on, and moves them to their place. */
function writeMatrices({ model, at, stretch }: Placed, shape: Shape, first: number, matrices: Numbers): void {
  const source = model[shape].matrices;
  matrices.set(source, 16 * first);
  const { x, y, z } = toScene(at);
  const factors = stretch && toScene(stretch).toArray();
  for (let matrix = 16 * first; matrix < 16 * first + source.length; matrix += 16) {
    if (factors) {
      for (let column = matrix; column < matrix + 16; column += 4)
        for (let axis = 0; axis < 3; axis++) matrices[column + axis] *= factors[axis];
    }
    matrices[matrix + 12] += x;
    matrices[matrix + 13] += y;
    matrices[matrix + 14] += z;
  }
}

function writeColours({ model, tint }: Placed, shape: Shape, first: number, colours: Numbers): void {
  const source = model[shape].colours;
  colours.set(source, 3 * first);
  if (!tint) return;
  for (let at = 3 * first; at < 3 * first + source.length; at += 3) {
    colours[at] += tint.share * (tint.colour.r - colours[at]);
    colours[at + 1] += tint.share * (tint.colour.g - colours[at + 1]);
    colours[at + 2] += tint.share * (tint.colour.b - colours[at + 2]);
  }
}
