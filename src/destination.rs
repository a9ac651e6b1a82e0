//! Where a browser may be sent after signing in.

use url::Position;

use crate::Config;
use crate::config::Origin;

/// The browser has to carry it through redirects, in a URL and at times in a cookie.
const MAX_BYTES: usize = 2000;
const OWN_ROUTES: [&str; 8] =
    ["/login", "/account", "/admin", "/invite", "/api/auth", "/auth/v1", "/auth/guard", "/auth/check"];

/// A local path, or a URL on one of `redirect_origins`.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Destination(String);

impl Destination {
    /// `None` for anything that would lead elsewhere.
    pub fn parse(next: &str, config: &Config) -> Option<Self> {
        let next = next.trim();
        if !next.starts_with('/') && !next.contains("://") {
            return None;
        }
        // Resolving as a browser would exposes `//host`, `/\host` and tabs inside them.
        let url = url::Url::parse(config.public_url.as_str()).ok()?.join(next).ok()?;
        let origin = Origin::of(&url)?;
        if !url.username().is_empty() || url.password().is_some() || url.as_str().len() > MAX_BYTES {
            return None;
        }
        if origin == config.public_url {
            let path = &url[Position::BeforePath..];
            return (!path.starts_with("//")).then(|| Self(path.into()));
        }
        config.redirect_origins.contains(&origin).then(|| Self(url.into()))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The whole URL, to add a query or a fragment to.
    pub fn url(&self, config: &Config) -> crate::Result<url::Url> {
        url::Url::parse(config.public_url.as_str())
            .and_then(|base| base.join(&self.0))
            .map_err(crate::Error::internal)
    }

    /// False for Latchkey's own routes: they have no use for tokens, and some would pass them on.
    pub(crate) fn is_application(&self) -> bool {
        let is_under = |route: &&str| {
            self.0
                .strip_prefix(route)
                .is_some_and(|rest| rest.is_empty() || rest.starts_with(['/', '?', '#']))
        };
        !OWN_ROUTES.iter().any(is_under)
    }

    pub fn is_local(&self) -> bool {
        self.0.starts_with('/')
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(next: &str) -> Option<String> {
        let config = Config::from_toml("redirect_origins = ['https://app.example']", []).unwrap();
        Destination::parse(next, &config).map(|it| it.0)
    }

    #[test]
    fn local_paths_and_listed_origins_are_followed() {
        assert_eq!(parse("/a?b=c#d").unwrap(), "/a?b=c#d");
        assert_eq!(parse("/café x").unwrap(), "/caf%C3%A9%20x");
        assert_eq!(parse("http://localhost:3000/a").unwrap(), "/a");
        assert_eq!(parse("https://APP.example:443/a").unwrap(), "https://app.example/a");
    }

    #[test]
    fn everything_else_is_dropped() {
        for next in [
            "",
            "evil.example",
            "//evil.example",
            "/\\evil.example",
            "/\t/evil.example",
            "/.//evil.example",
            "/a/..//evil.example",
            "https://app.example.evil.example",
            "https://app.example@evil.example",
            "https://evil.example@app.example",
            "http://app.example",
            "https://app.example:8443",
            "blob:https://app.example/a",
            "javascript://%0aalert(1)",
        ] {
            assert_eq!(parse(next), None, "{next:?}");
        }
    }
}
