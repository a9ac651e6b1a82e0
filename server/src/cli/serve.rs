//! `latchkey serve`.

use std::path::PathBuf;
use std::sync::Arc;

use latchkey::config::Delivery;
use latchkey::{Config, Latchkey, SystemClock};

use super::{Outcome, listener};
use crate::assets::Assets;

#[derive(Default, clap::Args)]
pub struct Options {
    /// Read wasm and CSS from Trunk's output instead of the binary
    #[arg(long, value_name = "FOLDER")]
    assets: Option<PathBuf>,
}

pub async fn run(config: Config, options: Options) -> Outcome {
    for warning in &config.warnings {
        tracing::warn!("{warning}");
    }
    if let Some(folder) = options.assets.as_ref().filter(|folder| !folder.is_dir()) {
        return Err(
            format!("--assets: there is no folder {}. Run `trunk watch` first", folder.display()).into()
        );
    }
    let stop = listener::stop_signal()?;
    let socket = listener::bind(config.listen).await?;
    let core = Latchkey::open(config, Arc::new(SystemClock)).await?;
    let router = crate::router(core.clone(), options.assets.map_or(Assets::Embedded, Assets::Folder));

    let config = core.config();
    if let Some(Delivery::Outbox(folder)) = config.mail.as_ref().map(|mail| &mail.delivery) {
        tracing::info!("No mail server is set, so mail is printed here and saved in {}", folder.display());
    }
    tracing::info!("Listening on {}. Open {}/login", socket.local_addr()?, config.public_url);
    tokio::select! {
        () = listener::serve(socket, router, stop) => {}
        () = core.run_background() => {}
    }
    core.close().await;
    Ok(())
}
