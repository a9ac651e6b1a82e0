//! `/account/activity`: the person's own audit trail.

use latchkey::{Activity, Result};
use leptos::prelude::*;

use crate::pages::layout::Wide;
use crate::pages::parts::When;
use crate::web::{Page, Visit};

pub async fn page(visit: Visit) -> Result<Page> {
    let before = visit.query("before").and_then(|id| id.parse().ok());
    let page = visit.core.activity(&visit.session().await?, before).await?;
    let days = visit.core.config().audit_retention.as_secs().div_ceil(86_400);
    Ok(Page::new("Activity", move || {
        view! {
            <Wide>
                <div class="heading">
                    <p><a href="/account">"← Account"</a></p>
                    <h1>"Activity"</h1>
                    <p class="muted">{format!("What has happened to your account, newest first. Kept for {days} day{}.", if days == 1 { "" } else { "s" })}</p>
                </div>
                <div class="panel">
                    {page.entries.is_empty().then(|| view! { <p class="empty muted">"Nothing here."</p> })}
                    <ol class="items">{page.entries.into_iter().map(|entry| view! { <li class="padded"><Entry entry /></li> }).collect_view()}</ol>
                </div>
                <nav class="actions" aria-label="Pages">
                    {before.map(|_| view! { <a class="button small" href="/account/activity">"Newest"</a> })}
                    {page.older.map(|id| view! { <a class="button small" href=format!("/account/activity?before={id}")>"Older"</a> })}
                </nav>
            </Wide>
        }
    }))
}

#[component]
pub fn Entry(entry: Activity) -> impl IntoView {
    let facts = [entry.client.device(), entry.client.ip().map(|ip| ip.to_string())];
    view! {
        <p>{entry.describe()}</p>
        <p class="facts">
            <span><When at=entry.at /></span>
            {facts.into_iter().flatten().map(|fact| view! { " "<span>{fact}</span> }).collect_view()}
        </p>
    }
}
