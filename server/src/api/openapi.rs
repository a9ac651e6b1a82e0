//! The OpenAPI document, made from the routes' own types when it is asked for.

use axum::http::{Method, StatusCode};
use latchkey::Config;
use serde_json::{Map, Value, json};
use utoipa::ToSchema;

use super::Door;
use super::call::{Caller, Needs};
use super::reply::Reply;

/// A type's schema, and the named schemas that it refers to.
pub struct Schema {
    own: Value,
    named: Map<String, Value>,
}

impl Schema {
    pub fn of<T: ToSchema>() -> Self {
        let mut named = Vec::new();
        T::schemas(&mut named);
        Self {
            own: json!(T::schema()),
            named: named.into_iter().map(|(name, schema)| (name, json!(schema))).collect(),
        }
    }
}

struct Operation {
    door: Door,
    method: Method,
    path: String,
    summary: &'static str,
    needs: Needs,
    input: fn() -> Schema,
    outputs: fn() -> Vec<(StatusCode, Option<Schema>)>,
}

#[derive(Default)]
pub struct Document(Vec<Operation>);

impl Document {
    pub(super) fn add<C: Caller, I: ToSchema, O: Reply>(
        &mut self,
        door: Door,
        method: &Method,
        path: &str,
        summary: &'static str,
    ) {
        self.0.push(Operation {
            door,
            method: method.clone(),
            path: path.into(),
            summary,
            needs: C::NEEDS,
            input: Schema::of::<I>,
            outputs: O::describe,
        });
    }

    pub fn to_json(&self, config: &Config) -> Value {
        let (mut paths, mut schemas) = (std::collections::BTreeMap::<_, Map<_, _>>::new(), Map::new());
        for operation in &self.0 {
            paths
                .entry(&operation.path)
                .or_default()
                .insert(operation.method.as_str().to_lowercase(), operation.to_json(&mut schemas));
        }
        json!({
            "openapi": "3.1.0",
            "info": { "title": "Latchkey", "version": env!("CARGO_PKG_VERSION") },
            "servers": [{ "url": config.public_url.as_str() }],
            "paths": paths,
            "components": {
                "schemas": schemas,
                "securitySchemes": {
                    "cookie": { "type": "apiKey", "in": "cookie", "name": config.cookie.session_name() },
                    "accessToken": { "type": "http", "scheme": "bearer", "bearerFormat": "JWT" },
                    "adminKey": { "type": "http", "scheme": "bearer" },
                },
            },
        })
    }
}

impl Operation {
    fn to_json(&self, schemas: &mut Map<String, Value>) -> Value {
        let mut content = |schema: Schema| {
            schemas.extend(schema.named);
            json!({ "application/json": { "schema": schema.own } })
        };
        let (tag, session_scheme, error) = match self.door {
            Door::Cookie => ("Cookie API", "cookie", Schema::of::<super::cookie::CookieError>()),
            Door::Token => ("Token API", "accessToken", Schema::of::<super::token::TokenError>()),
        };
        let mut responses = Map::from_iter([(
            "default".into(),
            json!({ "description": "A refusal", "content": content(error) }),
        )]);
        for (status, schema) in (self.outputs)() {
            let body = schema.map(|schema| ("content", content(schema)));
            responses.insert(
                status.as_str().into(),
                [("description", json!(status.canonical_reason()))].into_iter().chain(body).collect(),
            );
        }

        let in_path = self.path.split('/').filter_map(|part| part.strip_prefix('{')?.strip_suffix('}'));
        let mut parameters: Vec<_> = in_path.map(|name| json!({ "name": name, "in": "path", "required": true, "schema": { "type": "string" } })).collect();
        let input = (self.input)();
        let fields = input.own.get("properties").and_then(Value::as_object).cloned().unwrap_or_default();
        let body = (self.method != Method::GET && !fields.is_empty())
            .then(|| ("requestBody", json!({ "content": content(input) })));
        if self.method == Method::GET {
            parameters.extend(
                fields
                    .into_iter()
                    .map(|(name, schema)| json!({ "name": name, "in": "query", "schema": schema })),
            );
        }
        let security = match self.needs {
            Needs::Nothing => json!([]),
            Needs::Session | Needs::FreshSession => json!([{ session_scheme: [] }]),
            Needs::AdminKey => json!([{ "adminKey": [] }]),
        };
        let note = (self.needs == Needs::FreshSession)
            .then(|| ("description", json!("Needs proof newer than `session.fresh_for`.")));
        let always = [
            ("tags", json!([tag])),
            ("summary", json!(self.summary)),
            ("security", security),
            ("parameters", json!(parameters)),
            ("responses", json!(responses)),
        ];
        always.into_iter().chain(body).chain(note).collect()
    }
}
