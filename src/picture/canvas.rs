//! A scene on the screen. It zooms by wheel, pinch, button or key, pans by dragging, and the arrow
//! keys walk from one thing in it to the next.

use std::collections::BTreeMap;
use std::rc::Rc;

use subflow_figure::geometry::{Rect, Xy, xy};
use subflow_figure::scene::{Scene, Target};
use subflow_figure::svg;
use web_sys::Element;
use yew::prelude::*;

use super::camera::Camera;
use super::{Linked, Links};
use crate::state::use_pointer;
use crate::widgets::dom::relay;
use crate::widgets::{Icon, icon};

const ZOOM_STEP: f64 = 1.5;
/// A press that moves further than this many pixels is a drag, and no longer a click.
const DRAG_PIXELS: f64 = 5.0;

#[derive(Properties)]
pub struct Props {
    pub label: AttrValue,
    pub scene: Rc<Scene>,
    pub links: Links,
    /// A click, a tap or Enter on a target.
    #[prop_or_default]
    pub onpress: Callback<Target>,
    /// False where the arrow keys have another job.
    #[prop_or(true)]
    pub walkable: bool,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.scene, &other.scene)
            && (&self.label, &self.links, &self.onpress, self.walkable)
                == (&other.label, &other.links, &other.onpress, other.walkable)
    }
}

/// The pointers that are down, by id, at their last place in pixels.
#[derive(Default)]
struct Gesture {
    pointers: BTreeMap<i32, Xy>,
    travelled: f64,
}

/// The camera together with what turns pixels into places in the scene.
#[derive(Clone)]
struct Lens {
    camera: UseStateHandle<Camera>,
    scene: Rect,
    svg: NodeRef,
}

#[component]
pub fn Canvas(props: &Props) -> Html {
    let lens = Lens { camera: use_state_eq(Camera::default), scene: props.scene.bounds, svg: use_node_ref() };
    let gesture = use_mut_ref(Gesture::default);
    let pointer = use_pointer();
    // The scene is kept with its markup, so that its address cannot pass to another.
    let markup =
        use_memo(Rc::as_ptr(&props.scene), |_| (AttrValue::from(svg::live(&props.scene)), props.scene.clone()));
    use_effect_with(props.links.diagram.window, {
        let camera = lens.camera.setter();
        move |_| camera.set(Camera::default())
    });

    let onpointerdown = {
        let gesture = gesture.clone();
        move |event: PointerEvent| {
            let mut gesture = gesture.borrow_mut();
            if event.is_primary() {
                *gesture = Gesture::default();
            }
            gesture.pointers.insert(event.pointer_id(), pixel(&event));
        }
    };
    let onpointermove = {
        let (gesture, lens) = (gesture.clone(), lens.clone());
        move |event: PointerEvent| lens.follow(&mut gesture.borrow_mut(), &event)
    };
    let release = {
        let gesture = gesture.clone();
        Callback::from(move |event: PointerEvent| {
            gesture.borrow_mut().pointers.remove(&event.pointer_id());
        })
    };
    let onwheel = {
        let lens = lens.clone();
        move |event: WheelEvent| {
            if event.ctrl_key() || !page_scrolls() {
                event.prevent_default();
                lens.zoom((-event.delta_y().clamp(-100.0, 100.0) / 300.0).exp(), Some(pixel(&event)));
            }
        }
    };
    let onkeydown = {
        let (lens, scene, links) = (lens.clone(), props.scene.clone(), props.links.clone());
        let (onpress, walkable) = (props.onpress.clone(), props.walkable);
        move |event: KeyboardEvent| {
            let current = pointer.get().target.filter(|&target| scene.handle(target).is_some());
            match (event.key().as_str(), direction(&event.key()), current) {
                _ if event.ctrl_key() || event.alt_key() || event.meta_key() => return,
                ("+" | "=", ..) => lens.zoom(ZOOM_STEP, None),
                ("-", ..) => lens.zoom(1.0 / ZOOM_STEP, None),
                ("0", ..) => lens.camera.set(Camera::default()),
                ("Escape", _, Some(_)) => pointer.clear(),
                ("Enter", _, Some(target)) => onpress.emit(target),
                (_, Some(direction), _) if walkable => {
                    if let Some(handle) = scene.neighbour(current, direction) {
                        pointer.set(links.pointed(Some(handle.target)));
                        lens.camera.set(lens.camera.centred(lens.scene, handle.outline.bounds().centre()));
                    }
                }
                _ => return,
            }
            event.prevent_default();
        }
    };
    let onpress = relay(&props.onpress, move |target| (gesture.borrow().travelled < DRAG_PIXELS).then_some(target));
    let zoom_button = |label: &'static str, picture: Icon, factor: f64| {
        let (lens, idle) = (lens.clone(), factor < 1.0 && lens.camera.zoom == 1.0);
        let onclick = move |_| lens.zoom(factor, None);
        html! {
            <button class="icon-button" aria-label={label} title={label} aria-disabled={idle.to_string()} {onclick}>
                { icon(picture) }
            </button>
        }
    };
    html! {
        <figure
            class={classes!("canvas", (lens.camera.zoom > 1.0).then_some("zoomed"))}
            aria-label={&props.label}
            style={format!("--scene-width:{:.0};--scene-height:{:.0}", lens.scene.size().x, lens.scene.size().y)}
            onpointerup={release.clone()}
            onpointercancel={release}
            {onpointerdown}
            {onpointermove}
            {onwheel}
        >
            <Linked links={props.links.clone()} class="canvas-frame" {onpress}>
                <svg
                    ref={lens.svg.clone()}
                    class="scene"
                    role="group"
                    tabindex="0"
                    aria-label={format!("{}: {}", props.scene.title, props.scene.description)}
                    viewBox={svg::view_box(lens.camera.view(lens.scene))}
                    {onkeydown}
                >
                    { Html::from_html_unchecked(markup.0.clone()) }
                </svg>
            </Linked>
            <div class="zoom">
                { zoom_button("Zoom in", Icon::Plus, ZOOM_STEP) }
                { zoom_button("Zoom out", Icon::Minus, 1.0 / ZOOM_STEP) }
                { zoom_button("Fit the picture", Icon::Fit, 0.0) }
            </div>
        </figure>
    }
}

impl Lens {
    /// The place in the scene under a pixel of the window.
    fn locate(&self, pixel: Xy) -> Xy {
        let view = self.camera.view(self.scene);
        let Some(frame) = self.svg.cast::<Element>().map(|svg| svg.get_bounding_client_rect()) else {
            return view.centre();
        };
        let scale = (frame.width() / view.size().x).min(frame.height() / view.size().y).max(f64::EPSILON);
        let middle = xy(frame.x() + frame.width() / 2.0, frame.y() + frame.height() / 2.0);
        view.centre() + (pixel - middle) * (1.0 / scale)
    }

    fn zoom(&self, factor: f64, about: Option<Xy>) {
        let about = about.map_or(self.camera.view(self.scene).centre(), |pixel| self.locate(pixel));
        self.camera.set(self.camera.zoomed(self.scene, factor, about));
    }

    /// One pointer drags; two pinch.
    fn follow(&self, gesture: &mut Gesture, event: &PointerEvent) {
        let (id, now) = (event.pointer_id(), pixel(event));
        let Some(last) = gesture.pointers.get_mut(&id).filter(|_| event.buttons() != 0) else { return };
        let before = std::mem::replace(last, now);
        gesture.travelled += (now - before).length();
        match gesture.pointers.iter().find(|(other, _)| **other != id) {
            Some((_, &other)) => self.zoom((now - other).length() / (before - other).length().max(1.0), Some(other)),
            None => {
                let centre = self.camera.view(self.scene).centre() + self.locate(before) - self.locate(now);
                self.camera.set(self.camera.centred(self.scene, centre));
            }
        }
    }
}

fn pixel(event: &MouseEvent) -> Xy {
    xy(f64::from(event.client_x()), f64::from(event.client_y()))
}

fn direction(key: &str) -> Option<Xy> {
    match key {
        "ArrowLeft" => Some(xy(-1.0, 0.0)),
        "ArrowRight" => Some(xy(1.0, 0.0)),
        "ArrowUp" => Some(xy(0.0, -1.0)),
        "ArrowDown" => Some(xy(0.0, 1.0)),
        _ => None,
    }
}

/// Where the wheel has a page to scroll, this one or one around it, it zooms only with Ctrl.
fn page_scrolls() -> bool {
    let (window, page) = (gloo::utils::window(), gloo::utils::document_element());
    page.scroll_height() > page.client_height() || window.parent().ok().flatten().is_some_and(|parent| parent != window)
}
