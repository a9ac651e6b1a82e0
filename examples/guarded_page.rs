use std::net::SocketAddr;

use axum::Router;
use axum::routing::get;
use latchkey_server::{CurrentUser, Latchkey};

/// Anyone who is not signed in is sent to `/login` first.
async fn home(user: CurrentUser) -> String {
    format!("Hello, {}", user.email)
}

#[tokio::main]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    // Without a mail server, sign-in codes are printed to the log.
    tracing_subscriber::fmt::init();
    let latchkey = Latchkey::builder().env(std::env::vars()).build().await?;
    let app = Router::new().route("/", get(home)).with_state(latchkey.clone()).merge(latchkey.router());

    let address = std::env::var("LATCHKEY_LISTEN").unwrap_or("127.0.0.1:3000".into());
    let socket = tokio::net::TcpListener::bind(address).await?;
    println!("Listening on {}", socket.local_addr()?);
    Ok(axum::serve(socket, app.into_make_service_with_connect_info::<SocketAddr>()).await?)
}
