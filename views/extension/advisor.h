#pragma once

#include "model/metamodel/path.h"
#include "views/widgets/theme.h"

#include <QObject>

#include <functional>
#include <optional>

namespace nacre {

/// A remark on a node or on one of its attributes. It is shown below the field.
struct Mark {
    Path node;
    std::optional<Attr> attr;
    Tone tone;
    QString message;
    QString fixLabel = {};
    std::function<void()> fix = {};
};

/// A short text at the end of a row of the tree. A warning or an error comes with its icon.
struct Badge {
    Tone tone;
    QString text;
};

/// How to fill in the value of an element.
struct Guide {
    bool isRequired = false;
    QString label = {};
    QString help = {};
    QString example = {};
    QStringList choices = {};

    bool operator==(const Guide&) const = default;
};

/// Lets a feature annotate the tree and the pages of one document. It is asked often, with the
/// path of a shell, submodel, concept or element, and must answer quickly.
class Advisor : public QObject
{
    Q_OBJECT

public:
    using QObject::QObject;

    /// Stands for all concepts together, as the tree groups them. No node lies there.
    static Path conceptGroup() { return {{Attr::ConceptDescriptions}}; }

    /// The marks on the referable and its parts, but not on the elements in it.
    virtual QList<Mark> marksOf(const Path&) const { return {}; }
    virtual QList<Badge> badgesOf(const Path&) const { return {}; }
    virtual std::optional<Guide> guideFor(const Path&) const { return std::nullopt; }

signals:
    void changed();
};

} // namespace nacre
