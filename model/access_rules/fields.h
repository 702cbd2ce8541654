#pragma once

#include "model/metamodel/node.h"

#include <QHash>

#include <optional>

// The fields of the query language, such as $sme.Modes[]#value.

namespace nacre::access {

enum class FieldRoot : std::uint8_t { Shell, Submodel, Element, Concept, Descriptor };

struct FieldStep {
    enum class Kind : std::uint8_t {
        Search, ///< For elements of that name at any depth; without a name, for all.
        Child,
        Member,
        Item,
    };

    Kind kind;
    QString prefix; ///< The field's text up to and with this step.
    QString name = {};
    Step step = {Attr::Value};

    /// Whether it stands for any one of several, as "[]" does.
    bool isOpen() const
    {
        return kind == Kind::Search ? name.isEmpty() : kind == Kind::Item && step.index < 0;
    }
};

/// The element or item that each step stands for at the moment, by the step's prefix.
using Bindings = QHash<QString, Path>;

struct FieldHit {
    Path path;
    Bindings bindings;
};

struct FieldPath {
    FieldRoot root;
    QList<FieldStep> steps = {};
    std::optional<Attr> attr = {}; ///< Absent if the text ends at an element or item.

    /// Also takes the beginning of a field, as a filter names it.
    static std::optional<FieldPath> parse(const QString& text);

    /// Where the steps lead from `start`. A step that is bound leads to its item alone.
    QList<FieldHit> hitsFrom(const Node& environment, const Path& start,
                             const Bindings& bindings = {}) const;
    /// The attribute's values on a node that the steps have led to.
    QStringList textsOf(const Node& node) const;
    /// Whether no element of the document has the names in it. A list may well be empty for now.
    bool namesNothingIn(const Node& environment) const;
    FieldPath firstSteps(qsizetype count) const { return {root, steps.first(count)}; }
};

/// Whether the standard's grammar has this field.
bool isField(const QString& text);

} // namespace nacre::access
