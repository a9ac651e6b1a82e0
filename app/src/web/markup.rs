//! Views that only the server shows, as finished HTML.
//!
//! Leptos's own `AnyView` and `Children` can also be streamed, built and updated in a browser, and
//! the code for all that is compiled anew for each view that they are made from.

use leptos::children::{ChildrenOptContainer, ToChildren};
use leptos::prelude::RenderHtml;
use leptos::tachys::html::InertElement;
use leptos::tachys::view::Position;

/// Most views fit, and so are not copied again and again as they grow.
const USUAL_BYTES: usize = 1024;

pub type Markup = InertElement;

pub trait Rendered: RenderHtml {
    fn html(self) -> String {
        let mut html = String::with_capacity(USUAL_BYTES);
        self.to_html_with_buf(&mut html, &mut Position::FirstChild, true, false, Vec::new());
        html
    }

    fn rendered(self) -> Markup {
        Markup::new(self.html())
    }
}

impl<V: RenderHtml> Rendered for V {}

/// A component's children.
pub struct Content(pub Markup);

impl<F: FnOnce() -> V, V: RenderHtml> ToChildren<F> for Content {
    fn to_children(view: F) -> Self {
        Self(view().rendered())
    }
}

impl<V: RenderHtml> ToChildren<ChildrenOptContainer<V>> for Content {
    fn to_children(view: ChildrenOptContainer<V>) -> Self {
        Self(view.0.rendered())
    }
}
