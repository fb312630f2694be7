//! A scene as SVG: a standalone file, or live markup for the page.

use base64::prelude::{BASE64_STANDARD, Engine};

use crate::geometry::{Rect, Xy};
use crate::ink::Ink;
use crate::raster::Raster;
use crate::scene::{Face, Mark, Paint, Scene, Shape, Stroke, Text};

const FONTS: &str = "'STIX Two Text', 'STIX Two Math', 'Times New Roman', serif";

/// From the middle of a digit to its baseline, in units of the font size.
const BASELINE: f64 = 0.33;

#[derive(Clone, Copy, PartialEq)]
enum Medium {
    File,
    Page,
}

/// A standalone file on white paper. The permalink, if any, is kept as its metadata.
pub fn document(scene: &Scene, permalink: Option<&str>) -> String {
    let size = scene.bounds.size();
    let source = permalink.map(|link| format!("<metadata>{}</metadata>\n", escape(link)));
    let paper = Shape::Box { rect: scene.bounds, radius: 0.0, paint: Paint::solid(Ink::Paper) };
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"{}\" width=\"{}\" height=\"{}\" \
         role=\"img\">\n<title>{}</title>\n<desc>{}</desc>\n{}{}\n{}{}</svg>\n",
        view_box(scene.bounds),
        round(size.x),
        round(size.y),
        escape(&scene.title),
        escape(&scene.description),
        source.unwrap_or_default(),
        Medium::File.shape(&paper),
        scene.backdrop.as_ref().map(image).unwrap_or_default(),
        Medium::File.marks(scene),
    )
}

/// The content of an `<svg>` element in the page. Colours are the page's CSS variables, and a mark
/// with a handle carries its target as `data-target`. The page paints the backdrop itself.
pub fn live(scene: &Scene) -> String {
    Medium::Page.marks(scene)
}

fn image(raster: &Raster) -> String {
    let (corner, size) = (raster.rect.low, raster.rect.size());
    let [x, y, width, height] = [corner.x, corner.y, size.x, size.y].map(round);
    format!(
        "<image x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" preserveAspectRatio=\"none\" \
         href=\"data:image/png;base64,{}\"/>\n",
        BASE64_STANDARD.encode(raster.to_png())
    )
}

pub fn view_box(rect: Rect) -> String {
    let size = rect.size();
    [rect.low.x, rect.low.y, size.x, size.y].map(|value| round(value).to_string()).join(" ")
}

impl Medium {
    fn marks(self, scene: &Scene) -> String {
        let marks: String = scene.marks.iter().map(|mark| self.mark(mark)).collect();
        format!(
            "<g font-family=\"{FONTS}\" text-anchor=\"middle\" stroke-linecap=\"round\" \
             stroke-linejoin=\"round\">\n{marks}</g>\n"
        )
    }

    fn mark(self, mark: &Mark) -> String {
        let role = mark.role.name();
        let shapes: String = mark.shapes.iter().map(|shape| self.shape(shape)).collect();
        match (&mark.handle, self) {
            (None, _) => format!("<g data-role=\"{role}\">{shapes}</g>\n"),
            (Some(handle), Medium::File) => {
                let title = escape(&handle.text);
                format!("<g data-role=\"{role}\"><title>{title}</title>{shapes}</g>\n")
            }
            (Some(handle), Medium::Page) => format!(
                "<g data-role=\"{role}\" data-target=\"{}\" role=\"img\" aria-label=\"{}\">\
                 <g class=\"halo\">{}</g>{shapes}</g>\n",
                handle.target,
                escape(&handle.text),
                self.shape(&handle.outline),
            ),
        }
    }

    fn shape(self, shape: &Shape) -> String {
        match shape {
            Shape::Line { points, stroke } => {
                let paint = self.paint(Paint::outline(*stroke));
                format!("<polyline points=\"{}\"{paint}/>", point_list(points))
            }
            Shape::Polygon { points, paint } => {
                format!("<polygon points=\"{}\"{}/>", point_list(points), self.paint(*paint))
            }
            Shape::Box { rect, radius, paint } => format!(
                "<rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" rx=\"{}\"{}/>",
                round(rect.low.x),
                round(rect.low.y),
                round(rect.size().x),
                round(rect.size().y),
                round(*radius),
                self.paint(*paint),
            ),
            Shape::Text(text) => self.text(text),
        }
    }

    fn text(self, text: &Text) -> String {
        let face = match text.face {
            Face::Plain => "",
            Face::Bold => " font-weight=\"600\"",
            Face::Italic => " font-style=\"italic\"",
        };
        format!(
            "<text x=\"{}\" y=\"{}\" font-size=\"{}\" fill=\"{}\"{face}>{}</text>",
            round(text.centre.x),
            round(text.centre.y + BASELINE * text.size),
            round(text.size),
            self.colour(text.ink),
            escape(&text.content),
        )
    }

    fn paint(self, paint: Paint) -> String {
        let fill = paint.fill.map_or("none".into(), |ink| self.colour(ink));
        let mut attributes = format!(" fill=\"{fill}\"");
        if paint.opacity < 1.0 {
            attributes += &format!(" fill-opacity=\"{}\"", round(paint.opacity));
        }
        if let Some(Stroke { ink, width, dashed }) = paint.stroke {
            let colour = self.colour(ink);
            attributes += &format!(" stroke=\"{colour}\" stroke-width=\"{}\"", round(width));
            if dashed {
                attributes += &format!(" stroke-dasharray=\"{}\"", round(2.0 * width));
            }
        }
        attributes
    }

    fn colour(self, ink: Ink) -> String {
        match self {
            Medium::File => format!("#{:06x}", ink.printed()),
            Medium::Page => format!("var(--{})", ink.token()),
        }
    }
}

fn point_list(points: &[Xy]) -> String {
    let pairs = points.iter().map(|point| format!("{},{}", round(point.x), round(point.y)));
    pairs.collect::<Vec<_>>().join(" ")
}

/// Two decimals, and never a negative zero.
fn round(value: f64) -> f64 {
    (value * 100.0).round() / 100.0 + 0.0
}

/// Text that stays text in content and in quoted attributes. XML has no way to write most control
/// characters, so they become spaces.
fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for letter in text.chars() {
        match letter {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\u{fffe}' | '\u{ffff}' => escaped.push(' '),
            _ if letter.is_control() => escaped.push(' '),
            _ => escaped.push(letter),
        }
    }
    escaped
}
