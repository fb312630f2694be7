//! Which part of a scene is in view.

use subflow_figure::geometry::{Rect, Xy, xy};

const MOST_ZOOM: f64 = 24.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// 1 shows the whole scene.
    pub zoom: f64,
    /// The middle of the view from the middle of the scene, in units of the scene's size.
    shift: Xy,
}

impl Default for Camera {
    fn default() -> Self {
        Self { zoom: 1.0, shift: Xy::default() }
    }
}

impl Camera {
    pub fn view(self, scene: Rect) -> Rect {
        let size = scene.size();
        let centre = scene.centre() + xy(self.shift.x * size.x, self.shift.y * size.y);
        Rect::centred(centre, size * (0.5 / self.zoom))
    }

    /// Zooms about a point of the scene, which stays where it is on the screen.
    pub fn zoomed(self, scene: Rect, factor: f64, about: Xy) -> Self {
        let zoom = (self.zoom * factor).clamp(1.0, MOST_ZOOM);
        let centre = about.towards(self.view(scene).centre(), self.zoom / zoom);
        Self { zoom, ..self }.centred(scene, centre)
    }

    /// Looks at a point, or as near to it as keeps the view on the scene.
    pub fn centred(self, scene: Rect, centre: Xy) -> Self {
        let (size, offset) = (scene.size(), centre - scene.centre());
        let reach = 0.5 - 0.5 / self.zoom;
        Self { shift: xy((offset.x / size.x).clamp(-reach, reach), (offset.y / size.y).clamp(-reach, reach)), ..self }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SCENE: Rect = Rect { low: xy(0.0, 0.0), high: xy(800.0, 600.0) };

    #[test]
    fn zooming_keeps_the_point_under_the_pointer() {
        let view = Camera::default().zoomed(SCENE, 2.0, xy(200.0, 150.0)).view(SCENE);
        assert_eq!(view, Rect { low: xy(100.0, 75.0), high: xy(500.0, 375.0) });
    }

    #[test]
    fn the_view_never_leaves_the_scene() {
        let camera = Camera::default().zoomed(SCENE, 2.0, SCENE.centre()).centred(SCENE, xy(1e6, -1e6));
        assert_eq!(camera.view(SCENE), Rect { low: xy(400.0, 0.0), high: xy(800.0, 300.0) });
        assert_eq!(camera.zoomed(SCENE, 0.01, xy(0.0, 0.0)).view(SCENE), SCENE);
    }
}
