//! `/api/auth`: Better Auth's protocol, on the same session as the pages.

mod email;
mod passkeys;
mod sessions;
mod shapes;

use axum::Json;
use axum::http::{Method, StatusCode};
use axum::response::{IntoResponse, Response};
use latchkey::Error;

use super::Api;
use super::reply::Refused;

pub(super) fn register(api: &mut Api) {
    api.route(
        Method::GET,
        "/passkey/generate-register-options",
        "Start adding a passkey, with a fresh session or a context",
        passkeys::register_options,
    );
    api.route(
        Method::POST,
        "/passkey/verify-registration",
        "Finish adding a passkey",
        passkeys::verify_registration,
    );
    api.route(
        Method::GET,
        "/passkey/generate-authenticate-options",
        "Start a passkey sign-in",
        passkeys::authenticate_options,
    );
    api.route(
        Method::POST,
        "/passkey/verify-authentication",
        "Finish a passkey sign-in",
        passkeys::verify_authentication,
    );
    api.route(Method::GET, "/passkey/list-user-passkeys", "List one's passkeys", passkeys::list);
    api.route(Method::POST, "/passkey/update-passkey", "Rename a passkey", passkeys::update);
    api.route(Method::POST, "/passkey/delete-passkey", "Delete a passkey", passkeys::delete);

    api.route(Method::GET, "/get-session", "Read the session, or null", sessions::get);
    api.route(Method::POST, "/sign-out", "End this session", sessions::sign_out);
    api.route(Method::GET, "/list-sessions", "List one's sessions", sessions::list);
    api.route(Method::POST, "/revoke-session", "End one session", sessions::revoke);
    api.route(Method::POST, "/revoke-other-sessions", "End all other sessions", sessions::revoke_others);
    api.route(Method::POST, "/revoke-sessions", "End all sessions", sessions::revoke_all);

    api.route(Method::POST, "/email-otp/send-verification-otp", "Mail a code", email::send_code);
    api.route(Method::POST, "/sign-in/email-otp", "Sign in with a code", email::sign_in_with_code);
    api.route(Method::POST, "/sign-in/magic-link", "Mail a link", email::send_link);
    api.route(Method::GET, "/magic-link/verify", "Redeem a link, or open its page", email::verify_link);
}

#[derive(serde::Serialize, utoipa::ToSchema)]
pub struct CookieError {
    message: String,
    code: String,
}

/// An error that Better Auth has no code for keeps ours, in capitals.
pub(super) fn error(refused: &Refused, path: &str, message: String) -> Response {
    let (status, code) = match refused {
        Refused::BadJson => (400, "BAD_REQUEST"),
        Refused::NotJson => (415, "UNSUPPORTED_MEDIA_TYPE"),
        Refused::NoOrigin => (403, "MISSING_OR_NULL_ORIGIN"),
        Refused::ForeignOrigin => (403, "INVALID_ORIGIN"),
        Refused::NoBearer => (401, "UNAUTHORIZED"),
        Refused::Callback(code) => (403, *code),
        Refused::Core(error) => match error {
            Error::Invalid(_) | Error::NameTooLong { .. } => (400, "VALIDATION_ERROR"),
            Error::NotSignedIn => (401, "UNAUTHORIZED"),
            Error::StaleProof => (403, "SESSION_NOT_FRESH"),
            Error::Banned => (403, "BANNED_USER"),
            Error::Unconfirmed => (403, "EMAIL_NOT_VERIFIED"),
            Error::ChallengeNotFound | Error::ChallengeExpired => (400, "CHALLENGE_NOT_FOUND"),
            Error::VerificationFailed | Error::UserNotVerified | Error::UnsupportedKey
                if path.ends_with("registration") =>
            {
                (400, "FAILED_TO_VERIFY_REGISTRATION")
            }
            Error::VerificationFailed | Error::UserNotVerified | Error::UnsupportedKey => {
                (401, "AUTHENTICATION_FAILED")
            }
            Error::CloneSuspected => (400, "AUTHENTICATION_FAILED"),
            Error::CredentialExists => (400, "PREVIOUSLY_REGISTERED"),
            Error::CredentialUnknown | Error::CredentialDeleted { .. } => (401, "PASSKEY_NOT_FOUND"),
            Error::InvitationInvalid => (400, "RESOLVED_USER_INVALID"),
            Error::CodeMalformed | Error::CodeWrong => (400, "INVALID_OTP"),
            Error::CodeExpired => (400, "OTP_EXPIRED"),
            Error::CodeExhausted => (403, "TOO_MANY_ATTEMPTS"),
            Error::LinkExpired => (400, "INVALID_TOKEN"),
            Error::RateLimited { .. } => (429, "TOO_MANY_REQUESTS"),
            other => (latchkey_app::web::status_of(other).as_u16(), other.code()),
        },
    };
    (
        StatusCode::from_u16(status).unwrap_or_default(),
        Json(CookieError { message, code: code.to_uppercase() }),
    )
        .into_response()
}
