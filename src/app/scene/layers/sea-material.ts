import { Color, DoubleSide, ShaderMaterial, Vector2, type Plane } from 'three';
import { MOST_WAVES } from '../../../seakeeping/wave-train.ts';
import { colourOf } from '../patch-buffers.ts';
import type { Pose } from '../pose.ts';

const VERTEX = /* glsl */ `
  #include <clipping_planes_pars_vertex>
  uniform vec2 travel;
  uniform int count;
  // Amplitude, wave number and phase.
  uniform vec3 waves[${MOST_WAVES}];
  varying vec3 world;
  varying float slope;
  void main() {
    world = (modelMatrix * vec4(position, 1.0)).xyz;
    slope = 0.0;
    float rise = 0.0;
    for (int k = 0; k < count; k++) {
      float angle = waves[k].y * dot(travel, world.xz) + waves[k].z;
      rise += waves[k].x * cos(angle);
      slope += waves[k].x * waves[k].y * sin(angle);
    }
    vec4 mvPosition = viewMatrix * vec4(world + vec3(0.0, rise, 0.0), 1.0);
    gl_Position = projectionMatrix * mvPosition;
    #include <clipping_planes_vertex>
  }`;

const FRAGMENT = /* glsl */ `
  #include <clipping_planes_pars_fragment>
  uniform vec3 colour;
  uniform float reach;
  uniform float strength;
  uniform float ripple;
  varying float slope;
  varying vec3 world;
  void main() {
    #include <clipping_planes_fragment>
    float away = length(vec3(world.x, 3.0 * world.y, world.z)) / reach;
    vec2 p = world.xz * 90.0 / reach;
    float swell = sin(p.x * 1.1 + p.y * 2.3 + 1.7 * sin(p.x * 0.37 - p.y * 0.21)) * sin(p.x * 0.63 - p.y * 0.9 + 2.0 * sin(p.y * 0.31));
    gl_FragColor = vec4(colour * (1.0 + ripple * swell + 0.6 * slope / (0.08 + abs(slope))), strength * (1.0 - smoothstep(0.35, 1.0, away)));
    #include <colorspace_fragment>
  }`;

/** Translucent water that fades into the backdrop with distance from the ship. */
export class SeaMaterial extends ShaderMaterial {
  override uniforms = {
    colour: { value: new Color() },
    reach: { value: 1 },
    strength: { value: 1 },
    ripple: { value: 0 },
    travel: { value: new Vector2() },
    count: { value: 0 },
    waves: { value: new Float32Array(3 * MOST_WAVES) },
  };

  /** `ripple` is the share by which a painted swell lightens and darkens still water. */
  constructor(ripple: number) {
    super({
      vertexShader: VERTEX,
      fragmentShader: FRAGMENT,
      transparent: true,
      depthWrite: false,
      side: DoubleSide,
      forceSinglePass: true,
      clipping: true,
    });
    this.uniforms.ripple.value = ripple;
  }

  /** It has this opacity at the ship, and none at `reach` metres from it. */
  paint(colour: string, opacity: number, reach: number): void {
    this.uniforms.colour.value.set(colourOf(colour));
    this.uniforms.strength.value = opacity;
    this.uniforms.reach.value = reach;
  }

  clip(planes: Plane[]): void {
    this.clippingPlanes = planes;
  }

  raiseWaves(sea: Pose['sea']): void {
    const { travel, count, waves } = this.uniforms;
    count.value = sea?.train.waves.length ?? 0;
    if (!sea) return;
    travel.value.fromArray(sea.train.travel);
    sea.train.waves.forEach(({ amplitude, k, phase, omega }, index) => {
      waves.value.set([amplitude, k, (phase - omega * sea.time) % (2 * Math.PI)], 3 * index);
    });
  }
}
