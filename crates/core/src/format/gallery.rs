//! Schemes that come with the product. A name never changes its mask.

use std::sync::OnceLock;

use super::{Draft, Source};

/// A scheme of the gallery.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Example {
    /// Its name in links and on the command line.
    pub name: &'static str,
    /// The heading under which it is listed.
    pub group: &'static str,
    /// Its name for people.
    pub title: &'static str,
    /// Whose scheme it is.
    pub credit: &'static str,
    /// Why it is worth a look.
    pub note: &'static str,
    /// Its scheme file.
    pub file: &'static str,
}

impl Example {
    /// The scheme, ready to edit.
    pub fn draft(&self) -> Draft {
        // Each link that is written asks for it, to see whether the mask is still the example.
        static DRAFTS: [OnceLock<Draft>; EXAMPLES.len()] = [const { OnceLock::new() }; EXAMPLES.len()];
        // A test reads every file of the gallery.
        let read =
            || Draft::from_file(self.file).unwrap_or_else(|_| Draft::new(&[vec![2]], Source::Symbol(String::new())));
        let place = EXAMPLES.iter().position(|example| example == self);
        place.map_or_else(read, |place| DRAFTS[place].get_or_init(read).clone())
    }
}

/// The example with this name.
pub fn find(name: &str) -> Option<&'static Example> {
    EXAMPLES.iter().find(|example| example.name == name)
}

macro_rules! examples {
    ($($group:literal { $($name:literal, $title:literal, $credit:literal, $note:literal;)* })*) => {
        &[$($(Example {
            name: $name,
            group: $group,
            title: $title,
            credit: $credit,
            note: $note,
            file: include_str!(concat!("../../gallery/", $name, ".json")),
        },)*)*]
    };
}

/// The gallery, group by group. The page opens on the first.
pub const EXAMPLES: &[Example] = examples! {
    "From the paper" {
        "shear", "Shear dilation", "Charina and Dahl",
            "M = [2 1; 0 2] is no multiple of I, yet one level of flows proves convergence, with norm 3/4.";
        "iterated", "Iterated mask", "Charina and Dahl",
            "Level 1 proves nothing. At level 2 the optimal flow beats the square of the optimal mask.";
        "shear-misprint", "Shear, as misprinted", "Charina and Dahl",
            "One coset was listed twice, so the supplies cannot balance. Find the slip.";
        "butterfly", "Butterfly", "Dyn, Levin and Gregory",
            "Interpolates on triangles and is C¹; the right three differences show it at level 2.";
        "box-133", "Box spline (1, 3, 3)", "Charina and Dahl's example of a box spline",
            "Second differences have norm 3/8, which proves C¹ at the first level.";
    }
    "Curves" {
        "chaikin", "Corner cutting", "Chaikin",
            "The quadratic B-spline. In one dimension the flow is just a running sum.";
        "four-point", "Four-point", "Dubuc and Deslauriers",
            "Interpolates with local cubics. It is C¹ and misses C² by a hair.";
        "six-point", "Six-point", "Dubuc and Deslauriers",
            "Interpolates with local quintics and is C², with an exponent near 2.83.";
        "four-point-tension", "Four-point with tension", "Dyn, Levin and Gregory",
            "Slide w: straight lines at 0, the smoothest curve at 1/16, fractals beyond about 0.19.";
        "four-point-tension-0.18", "Four-point, w = 0.18", "Dyn, Levin and Gregory",
            "Barely C¹: the proof needs second differences at level 8.";
        "ternary-four-point", "Ternary four-point", "Dubuc and Deslauriers",
            "M = 3: two new points between each pair of old ones, and three cosets.";
    }
    "Surfaces" {
        "butterfly-tension", "Butterfly with tension", "Dyn, Levin and Gregory",
            "Slide w from flat triangles at 0 to the butterfly at 1/16, the one value that reproduces cubics.";
        "loop", "Loop", "Loop",
            "The standard scheme for triangle meshes, on its regular grid: a C² box spline.";
        "catmull-clark", "Catmull–Clark", "Catmull and Clark",
            "The standard scheme for quadrilateral meshes, on its regular grid: bicubic splines.";
        "zwart-powell", "Zwart–Powell", "Zwart and Powell",
            "The four-direction box spline: piecewise quadratic and C¹.";
        "mid-edge", "Mid-edge", "Peters and Reif",
            "Four equal weights on the quincunx lattice; two steps give the Zwart–Powell scheme.";
        "sqrt3", "√3", "Kobbelt",
            "Each step turns the triangles by 30° and triples them. C² shows at order 3, level 5.";
    }
    "Matrix masks" {
        "vector", "Two components", "Conti and Jetter, as transformed by Charina and Dahl",
            "A flow on the first component and a plain sum on the second give norm 3/4.";
        "hermite", "Cubic Hermite", "Classical",
            "Refines values and slopes together. Its limits are cubic splines that are C¹ and not C².";
    }
    "Other lattices" {
        "quincunx-linear", "Quincunx averaging", "Classical",
            "Each new point is the mean of four neighbours, and still the limit is rough.";
        "twin-dragon-hat", "Twin dragon hat", "Classical",
            "The twin dragon convolved with itself: continuous, with a fractal support.";
        "anisotropic", "Anisotropic hat", "Classical",
            "Doubles along one axis and triples along the other, so M has two different eigenvalues.";
        "trivariate-linear", "Linear, in three dimensions", "Classical",
            "Linear interpolation on tetrahedra: flows on a cubic lattice.";
    }
    "Counterexamples" {
        "haar", "Haar", "Haar",
            "Satisfies the sum rules, but its norm is exactly 1 at every level: the limit jumps.";
        "stretched-hat", "Stretched hat", "Classical",
            "Diverges, although a continuous function solves its refinement equation.";
        "twin-dragon-tile", "Twin dragon tile", "Classical",
            "Haar's mask with a rotating M. It diverges, and draws a fractal that tiles the plane.";
        "halves", "Half-integral optimum", "subflow",
            "The entries are sixths, but second differences have norm 11/12: no integral optimum.";
        "thirds", "Third-integral optimum", "subflow",
            "The entries are quarters, but second differences have norm 23/12.";
    }
};
