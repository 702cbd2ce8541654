#pragma once

#include "model/authoring/author.h"
#include "model/catalogues/bmecat.h"
#include "model/catalogues/gaps.h"
#include "model/dictionaries/library.h"

namespace nacre::catalogues {

struct ShellOptions {
    TemplateLibrary templates;
    dictionaries::Library dictionaries = {};
    /// Ids are this and the article number. Without it they are UUIDs, which follow from supplier,
    /// manufacturer and article number.
    QString idPrefix = {};
    /// The web address of the folder with the files that the catalogue names without one.
    QString filesAddress = {};

    /// Fails for an address or a prefix that is none.
    Result<> check() const;
};

/// `part` is "asset", "aas" or the idShort of a submodel.
QString idFor(const Article& article, const QString& part, const ShellOptions& options);

/// A shell with nameplate, technical data and documentation. `target` is the document that it will
/// join, if any.
Snapshot shellFor(const Article& article, const ShellOptions& options, const Resolver& target,
                  Gaps& gaps);

} // namespace nacre::catalogues
