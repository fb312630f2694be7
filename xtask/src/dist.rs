//! `cargo xtask dist`: the static site, its archive, and the whole app in one file.

use std::path::Path;

use anyhow::{Context, Result};
use base64::prelude::{BASE64_STANDARD, Engine};
use xshell::{Shell, cmd};

use crate::system::{self, announce};
use crate::web::Toolchain;

const SITE: &str = "dist";
const SINGLE_FILE: &str = "subflow.html";
const ARCHIVE: &str = "subflow-site.tar.gz";
const LICENCES: [&str; 2] = ["LICENSE-APACHE", "LICENSE-MIT"];

pub fn run(sh: &Shell) -> Result<()> {
    let web = Toolchain::set_up(sh)?;
    system::npm_packages(sh)?;
    write(sh, &web)
}

/// The npm packages must be installed.
pub fn write(sh: &Shell, web: &Toolchain) -> Result<()> {
    web.build()?;
    let site = sh.current_dir().join(SITE);
    let module = file_ending(sh, &site, "_bg.wasm")?;
    announce("Shrinking the module with wasm-opt");
    // Higher levels take much longer, and their output compresses no better. Sorting by name puts
    // the copies of a generic function side by side, where the compressor sees that they are alike.
    let passes = ["-O1", "--reorder-functions-by-name", "--strip-debug", "--strip-producers"];
    cmd!(sh, "node node_modules/binaryen/bin/wasm-opt {passes...} {SITE}/{module} -o {SITE}/{module}").run()?;

    for licence in LICENCES {
        sh.copy_file(licence, &site)?;
    }
    let scratch = sh.create_temp_dir()?;
    let archive = scratch.path().join(ARCHIVE);
    cmd!(sh, "tar -czf {archive} -C {SITE} .").quiet().run()?;
    sh.copy_file(archive, &site)?;
    sh.write_file(site.join(SINGLE_FILE), single_file(sh, &site, &module)?)?;
    announce(&format!("Wrote the site to {SITE}/, with {SITE}/{ARCHIVE} and {SITE}/{SINGLE_FILE}"));
    Ok(())
}

fn file_ending(sh: &Shell, folder: &Path, ending: &str) -> Result<String> {
    let mut names = sh.read_dir(folder)?.into_iter().filter_map(|path| Some(path.file_name()?.to_str()?.to_owned()));
    names.find(|name| name.ends_with(ending)).with_context(|| format!("Trunk wrote no *{ending}"))
}

/// A page opened from `file://` may fetch nothing beside it, so each file becomes a `data:` address.
/// The workers then import the script from that address.
fn single_file(sh: &Shell, site: &Path, module: &str) -> Result<String> {
    let embedded = |path: &str, kind: &str| -> Result<String> {
        Ok(format!("data:{kind};base64,{}", BASE64_STANDARD.encode(sh.read_binary_file(site.join(path))?)))
    };
    let page = sh.read_file(site.join("index.html"))?;
    let page = replace_spans(&page, "<link ", ">", &|attributes| {
        let path = between(attributes, "href=\"", "\"").context("a link has no address")?;
        Ok(match between(attributes, "rel=\"", "\"") {
            Some("icon") => format!("<link rel=\"icon\" href=\"{}\">", embedded(path, "image/svg+xml")?),
            _ => String::new(),
        })
    })?;
    let font = |path: &str| Ok(format!("url(\"{}\")", embedded(&format!("fonts/{path}"), "font/woff2")?));
    let page = replace_spans(&page, "url(\"fonts/", "\")", &font)?;
    let script = embedded(&module.replace("_bg.wasm", ".js"), "text/javascript")?;
    let module = embedded(module, "application/wasm")?;
    let start = format!(
        "<script type=\"module\">\nimport init from \"{script}\";\nawait init({{ module_or_path: \"{module}\" }});\n</script>"
    );
    let page = replace_spans(&page, "<script type=\"module\">", "</script>", &|_| Ok(start.clone()))?;
    let notices = ["LICENSE-MIT", "fonts/OFL.txt"].map(|name| sh.read_file(site.join(name)));
    let notices = notices.into_iter().collect::<Result<Vec<_>, _>>()?.join("\n");
    Ok(page.replace("</body>", &format!("<script type=\"text/plain\">\n{notices}</script>\n</body>")))
}

fn between<'a>(text: &'a str, open: &str, close: &str) -> Option<&'a str> {
    Some(text.split_once(open)?.1.split_once(close)?.0)
}

/// Replaces each span from `open` to `close` by a function of what lies between them.
fn replace_spans(mut text: &str, open: &str, close: &str, replace: &dyn Fn(&str) -> Result<String>) -> Result<String> {
    let mut replaced = String::new();
    while let Some((before, rest)) = text.split_once(open) {
        let (inside, after) = rest.split_once(close).with_context(|| format!("{open} is never closed"))?;
        replaced += before;
        replaced += &replace(inside)?;
        text = after;
    }
    Ok(replaced + text)
}
