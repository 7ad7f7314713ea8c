//! A static server for this machine alone. Like most static hosts, it sets no header but the type.

use std::fs::File;
use std::net::Ipv4Addr;
use std::ops::RangeInclusive;
use std::path::{Component, Path, PathBuf};

use anyhow::{Context, Result};
use tiny_http::{Header, Request, Response, Server};

const TYPES: [(&str, &str); 7] = [
    ("html", "text/html; charset=utf-8"),
    ("js", "text/javascript"),
    ("css", "text/css"),
    ("json", "application/json"),
    ("svg", "image/svg+xml"),
    ("png", "image/png"),
    ("txt", "text/plain; charset=utf-8"),
];

/// Serves on the first free port, until the process is ended.
pub fn serve(site: &Path, ports: RangeInclusive<u16>) -> Result<()> {
    let server = ports.clone().find_map(|port| Server::http((Ipv4Addr::LOCALHOST, port)).ok());
    let server = server.with_context(|| format!("port {} is not free; choose another with --port", ports.start()))?;
    let port = server.server_addr().to_ip().context("the server has no port")?.port();
    println!("Allomark is at http://localhost:{port}/ (Ctrl-C stops it)");
    std::thread::scope(|scope| {
        for request in server.incoming_requests() {
            scope.spawn(|| respond(site, request));
        }
    });
    Ok(())
}

fn respond(site: &Path, request: Request) {
    let path = site_path(request.url()).map(|path| site.join(path)).filter(|path| path.is_file());
    // An error here is a browser that no longer wants the answer.
    let _ = match path.and_then(|path| Some((File::open(&path).ok()?, path))) {
        Some((file, path)) => {
            let known = TYPES.iter().find(|(ending, _)| path.extension().is_some_and(|actual| actual == *ending));
            let kind = known.map_or("application/octet-stream", |(_, kind)| kind);
            let header = Header::from_bytes("Content-Type", kind).expect("the types are ASCII");
            request.respond(Response::from_file(file).with_header(header))
        }
        None => request.respond(Response::from_string("Not found").with_status_code(404)),
    };
}

/// The file that an address asks for, unless it would lie outside the site.
fn site_path(address: &str) -> Option<PathBuf> {
    let path = address.split(['?', '#']).next()?.strip_prefix('/')?;
    let index = if path.is_empty() || path.ends_with('/') { "index.html" } else { "" };
    let path = PathBuf::from(format!("{path}{index}"));
    path.components().all(|part| matches!(part, Component::Normal(_))).then_some(path)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn addresses_name_files_inside_the_site_only() {
        assert_eq!(site_path("/?from=app"), Some("index.html".into()));
        assert_eq!(site_path("/packs/catalogue.json"), Some("packs/catalogue.json".into()));
        assert_eq!(site_path("/packs/../../Cargo.toml"), None);
        assert_eq!(site_path("//Cargo.toml"), None);
    }
}
