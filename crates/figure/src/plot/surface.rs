//! A function of two variables as a shaded surface.
//!
//! Plotters does not sort faces by depth, so the surface is painted here, with a depth buffer.
//! Model space is the box [−1, 1]² × [−HEIGHT, HEIGHT].

use super::chart::{Axis, label, name, number};
use super::colours::{self, Colour};
use super::limit::Sheet;
use crate::geometry::{Rect, Xy, xy};
use crate::ink::Ink;
use crate::raster::Raster;
use crate::scene::{Mark, Role, Shape, Stroke};

const DENSITY: f64 = 1.25;
const CELLS: usize = 192;
/// A line of the mesh is drawn after this many cells.
const MESH: f32 = 8.0;
const HEIGHT: f64 = 0.55;
/// Towards the lamp: to the right, away from the viewer, and up.
const LAMP: [f64; 3] = [-0.45, -0.4, 0.8];

struct Camera {
    /// Each as its sine and cosine.
    azimuth: (f64, f64),
    elevation: (f64, f64),
    centre: Xy,
    scale: f64,
}

#[derive(Clone, Copy)]
struct Vertex {
    pixel: [f32; 2],
    /// What is interpolated over a triangle: depth, red, green, blue, and the place in the mesh.
    values: [f32; 6],
}

pub fn draw(size: Xy, sheet: &Sheet, [azimuth, elevation]: [f64; 2]) -> (Vec<Mark>, Raster) {
    let (azimuth, elevation) = (azimuth.to_radians().sin_cos(), elevation.to_radians().sin_cos());
    // The box fits the canvas at every azimuth, so turning never changes the scale.
    let reach = xy(2_f64.sqrt(), 2_f64.sqrt() * elevation.0 + HEIGHT * elevation.1);
    let scale = ((size.x / 2.0 - 48.0) / reach.x).min((size.y / 2.0 - 36.0) / reach.y);
    let camera = Camera { azimuth, elevation, centre: size * 0.5 + xy(10.0, -24.0), scale };
    let mut raster = Raster::new(Rect::centred(camera.centre, reach * scale).padded(2.0), DENSITY);

    let vertices = vertices(sheet, &camera, &raster);
    let mut depths = vec![f32::INFINITY; raster.width * raster.height];
    for corner in (0..CELLS).flat_map(|row| (0..CELLS).map(move |column| row * (CELLS + 1) + column)) {
        let [a, b, c, d] = [0, 1, CELLS + 1, CELLS + 2].map(|step| &vertices[corner + step]);
        paint(&mut raster, &mut depths, [a, b, d]);
        paint(&mut raster, &mut depths, [a, d, c]);
    }
    (vec![Mark::new(Role::Axis, axes(sheet, &camera))], raster)
}

impl Camera {
    /// To the right, away from the viewer, and up.
    fn turned(&self, [x, y, z]: [f64; 3]) -> [f64; 3] {
        let (sine, cosine) = self.azimuth;
        [x * cosine + y * sine, y * cosine - x * sine, z]
    }

    fn place(&self, point: [f64; 3]) -> Xy {
        let [right, away, up] = self.turned(point);
        self.centre + xy(right, -away * self.elevation.0 - up * self.elevation.1) * self.scale
    }

    fn depth(&self, point: [f64; 3]) -> f64 {
        let [_, away, up] = self.turned(point);
        away * self.elevation.1 - up * self.elevation.0
    }
}

fn vertices(sheet: &Sheet, camera: &Camera, raster: &Raster) -> Vec<Vertex> {
    let share = |step: usize| step as f64 / CELLS as f64;
    let grid = || (0..=CELLS).flat_map(|row| (0..=CELLS).map(move |column| (column, row)));
    let values: Vec<f64> =
        grid().map(|(i, j)| (sheet.height)(sheet.x.value(share(i)), sheet.y.value(share(j)))).collect();
    let value = |i: usize, j: usize| values[j.min(CELLS) * (CELLS + 1) + i.min(CELLS)];
    let lifted = |i, j| (2.0 * sheet.z.share(value(i, j)) - 1.0) * HEIGHT;
    let vertex = |(i, j): (usize, usize)| {
        let point = [2.0 * share(i) - 1.0, 2.0 * share(j) - 1.0, lifted(i, j)];
        let across = lifted(i.saturating_sub(1), j) - lifted(i + 1, j);
        let along = lifted(i, j.saturating_sub(1)) - lifted(i, j + 1);
        let [red, green, blue] =
            lit(colours::of(value(i, j) / sheet.peak()), camera.turned([across, along, 4.0 * share(1)]));
        let pixel = raster.locate(camera.place(point));
        let values = [camera.depth(point) as f32, red, green, blue, i as f32 / MESH, j as f32 / MESH];
        Vertex { pixel: [pixel.x as f32, pixel.y as f32], values }
    };
    grid().map(vertex).collect()
}

fn lit(colour: Colour, normal: [f64; 3]) -> Colour {
    let dot = |other: [f64; 3]| normal.iter().zip(other).map(|(a, b)| a * b).sum::<f64>();
    let brightness = 0.7 + 0.37 * dot(LAMP) / dot(normal).sqrt();
    colour.map(|channel| channel * brightness as f32)
}

/// Paints the pixels of a triangle that are nearer than all before them.
fn paint(raster: &mut Raster, depths: &mut [f32], [a, b, c]: [&Vertex; 3]) {
    let side = |p: [f32; 2], q: [f32; 2], r: [f32; 2]| (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]);
    let inverse_area = side(a.pixel, b.pixel, c.pixel).recip();
    let span = |axis: usize, count: usize| {
        let [p, q, r] = [a.pixel[axis], b.pixel[axis], c.pixel[axis]];
        (p.min(q).min(r) + 0.5) as usize..((p.max(q).max(r) + 0.5) as usize).min(count)
    };
    for row in span(1, raster.height) {
        for column in span(0, raster.width) {
            let middle = [column as f32 + 0.5, row as f32 + 0.5];
            let (u, v) = (side(b.pixel, c.pixel, middle) * inverse_area, side(c.pixel, a.pixel, middle) * inverse_area);
            let mixed = |i: usize| u * a.values[i] + v * b.values[i] + (1.0 - u - v) * c.values[i];
            let nearest = &mut depths[row * raster.width + column];
            // The slack closes the cracks that rounding leaves between neighbours.
            if u >= -1e-3 && v >= -1e-3 && u + v <= 1.001 && mixed(0) < *nearest {
                *nearest = mixed(0);
                let off_line = |along: f32| (along - (along + 0.5).floor()).abs();
                let shade = 0.84 + 0.16 * (off_line(mixed(4)).min(off_line(mixed(5))) * 16.0).min(1.0);
                let channel = |i: usize| (mixed(i) * shade) as u8;
                raster.set(column, row, [channel(1), channel(2), channel(3), 255]);
            }
        }
    }
}

/// The two edges of the floor that face the viewer, and the upright edge at the left: the surface
/// can hide none of them.
fn axes(sheet: &Sheet, camera: &Camera) -> Vec<Shape> {
    let (sine, cosine) = camera.azimuth;
    let (near_x, near_y) = (1_f64.copysign(sine), -1_f64.copysign(cosine));
    let (left_x, left_y) = (near_y, -near_x);
    let outward = |x: f64, y: f64| (camera.place([x, y, 0.0]) - camera.centre).unit();
    let edge = |axis, from, to, outward| ruler(axis, camera.place(from), camera.place(to), outward);
    let mut shapes = edge(&sheet.x, [-1.0, near_y, -HEIGHT], [1.0, near_y, -HEIGHT], outward(0.0, near_y));
    shapes.extend(edge(&sheet.y, [near_x, -1.0, -HEIGHT], [near_x, 1.0, -HEIGHT], outward(near_x, 0.0)));
    shapes.extend(edge(&sheet.z, [left_x, left_y, -HEIGHT], [left_x, left_y, HEIGHT], xy(-1.0, 0.0)));
    shapes
}

fn ruler(axis: &Axis, from: Xy, to: Xy, outward: Xy) -> Vec<Shape> {
    let line = |points: [Xy; 2]| Shape::Line { points: points.into(), stroke: Stroke::solid(Ink::Muted, 1.0) };
    let mut shapes = vec![line([from, to])];
    let length = (to - from).length();
    if length < 90.0 {
        return shapes;
    }
    for value in axis.ticks(((length / 50.0) as usize).max(3)) {
        let (foot, text) = (from.towards(to, axis.share(value)), label(&number(value)));
        let clear = xy(outward.x * (text.half_size().x + 8.0), outward.y * 12.0 + 10.0 * outward.y.max(0.0));
        // A label at a corner would meet the next axis's.
        if (0.06..0.97).contains(&axis.share(value)) || from.x == to.x {
            shapes.extend([line([foot, foot + outward * 5.0]), Shape::Text(text.at(foot + clear))]);
        }
    }
    let name_place =
        if from.x == to.x { to + xy(0.0, -18.0) } else { from.towards(to, 0.5) + outward * 44.0 + xy(0.0, 12.0) };
    shapes.push(Shape::Text(name(&axis.name).at(name_place)));
    shapes
}
