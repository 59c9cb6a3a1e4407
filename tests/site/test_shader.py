"""euler.glsl, in Chromium's WebGL 2. Transform feedback reads the results back."""

import json

import numpy as np
import pytest
from port_contract import PORTS, ROUTES, SHAPES, check_any_length, check_defaults, worst
from reference import EPS, need

from eulerlib.accuracy import error

# Three attributes of four floats hold a row of any kind. A matrix travels row by row.
MAIN = """
layout(location = 0) in vec4 a; layout(location = 1) in vec4 b; layout(location = 2) in vec4 c;
uniform ivec3 axes; uniform bool intrinsic; uniform int route;
out vec4 x, y, z;
void main() {
    mat3 m = transpose(eulerToMatrix(a.xyz, axes, intrinsic));
    x = vec4(m[0], m[1].x); y = vec4(m[1].yz, m[2].xy); z = vec4(m[2].z);
    if (route == 0) x.xyz = eulerFromQuat(a, axes, intrinsic);
    if (route == 1) x.xyz = eulerFromMatrix(transpose(mat3(a, b, c.x)), axes, intrinsic);
    if (route == 2) x = eulerToQuat(a.xyz, axes, intrinsic);
}"""
START = """(source) => {
  const gl = document.createElement("canvas").getContext("webgl2");
  if (!gl) return false;
  const program = gl.createProgram();
  for (const [kind, text] of [[gl.VERTEX_SHADER, source], [gl.FRAGMENT_SHADER, "void main() {}"]]) {
    const shader = gl.createShader(kind);
    gl.shaderSource(shader, `#version 300 es\\nprecision highp float;\\nprecision highp int;\\n${text}`);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new Error(gl.getShaderInfoLog(shader));
    gl.attachShader(program, shader);
  }
  gl.transformFeedbackVaryings(program, ["x", "y", "z"], gl.INTERLEAVED_ATTRIBS);
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.enable(gl.RASTERIZER_DISCARD);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, gl.createBuffer());
  for (const n of [0, 1, 2]) {
    gl.enableVertexAttribArray(n);
    gl.vertexAttribPointer(n, 4, gl.FLOAT, false, 48, 16 * n);
  }
  window.run = ([route, axes, intrinsic, bits]) => {
    const data = new Uint32Array(JSON.parse(bits));
    gl.uniform1i(gl.getUniformLocation(program, "route"), route);
    gl.uniform3iv(gl.getUniformLocation(program, "axes"), axes);
    gl.uniform1i(gl.getUniformLocation(program, "intrinsic"), intrinsic);
    gl.bufferData(gl.ARRAY_BUFFER, data, gl.STREAM_DRAW);
    gl.bufferData(gl.TRANSFORM_FEEDBACK_BUFFER, data.byteLength, gl.STREAM_READ);
    gl.beginTransformFeedback(gl.POINTS);
    gl.drawArrays(gl.POINTS, 0, data.length / 12);
    gl.endTransformFeedback();
    gl.getBufferSubData(gl.TRANSFORM_FEEDBACK_BUFFER, 0, data);
    return `[${data}]`;
  };
  return true;
}"""


def start(page):
    need(page.evaluate(START, (PORTS / "euler.glsl").read_text() + MAIN), "this Chromium has no WebGL 2")

    def port(source, target, sequence):
        setting = [ROUTES.index((source, target)), [*map("xyz".index, sequence.lower())], sequence.isupper()]

        def convert(rows):
            padded = np.zeros((len(rows), 12), np.float32)
            padded[:, : rows[0].size] = rows.reshape(len(rows), -1)
            bits = page.evaluate(
                "(job) => run(job)", [*setting, str(padded.view(np.uint32).ravel().tolist())]
            )
            out = np.array(json.loads(bits), np.uint32).view(np.float32).reshape(-1, 12)
            return out[:, : np.prod(SHAPES[target])].reshape(-1, *SHAPES[target])

        return convert

    return port


@pytest.fixture(scope="module")
def shader(browser):
    with browser.new_page() as page:
        yield start(page)


@pytest.mark.parametrize(("source", "target"), ROUTES)
def test_it_loses_no_digit(shader, source, target):
    assert worst(shader, source, target, np.float32) < (8 if source == "matrix" else 6)


def test_it_has_the_librarys_defaults(shader):
    check_defaults(shader, np.float32)
    check_any_length(shader, np.float32, [1e-25, 1e25, 3e38])


@pytest.mark.parametrize("target", ["quat", "matrix"])
def test_angles_up_to_100_radians_keep_their_digits(shader, target):
    angles = np.random.default_rng(0).uniform(-100, 100, (5000, 3)).astype(np.float32)
    found = shader("euler", target, "ZYX")(angles)
    assert error(angles, found, "ZYX", source="euler", target=target).max() < 6 * EPS[np.float32]
