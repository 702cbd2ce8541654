#pragma once

#include "model/editing/actions/values.h"
#include "model/editing/snapshot.h"
#include "model/metamodel/references.h"

namespace nacre::product {

/// A shell, submodel or element, and where it lies. Null if it was looked for and not found.
struct Element {
    Node node;
    Path path;

    explicit operator bool() const { return bool(node); }
    QList<Element> children() const;
    /// Whether it can hold elements.
    bool isContainer() const;
};

/// One state of a document, and how its reader wants it spelled. Cheap to hand to a thread.
struct Source {
    Snapshot snapshot;
    Resolver resolver;
    DisplayOptions display = {};

    static Source of(const Snapshot& snapshot, const DisplayOptions& display = {});

    Element at(const Path& path) const { return {snapshot.environment.at(path), path}; }
    /// The value for people, without its unit: yes or no, a file's name, a coded value's meaning.
    QString textOf(const Element& element) const;
    /// Empty also where the value has it already, as “24 V” does.
    QString unitOf(const Element& element) const;
    /// The content of a File or a Blob, if the document holds it.
    std::optional<Part> partOf(const Element& element) const;
};

/// Whether a data element has a value. Any other element has one if something in it has.
bool isFilled(const Node& element);

} // namespace nacre::product
