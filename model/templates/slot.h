#pragma once

#include "model/metamodel/references.h"
#include "model/templates/cardinality.h"

#include <deque>

namespace nacre {

/// The numbers that a template allows, as in "[0,100]" or "(0,*)".
struct AllowedRange {
    QString spelling;
    double min = -std::numeric_limits<double>::infinity();
    double max = std::numeric_limits<double>::infinity();
    bool excludesMin = false;
    bool excludesMax = false;

    static std::optional<AllowedRange> parse(const QString& text);
    bool contains(double number) const;
};

/// What a template says about one of its elements, or about the submodel itself, whatever
/// spelling it uses for that.
struct Slot {
    Node prototype;          ///< As the template has it.
    Attr list = Attr::Value; ///< Where its container holds it.
    QString name;            ///< The first instance's idShort: "Marking00" for "Marking__00__".
    QString semanticId;      ///< Without white space.
    Cardinality cardinality;
    bool isListItem = false;
    bool isFree = false;      ///< Stands for whatever the user likes, as "ArbitraryProperty" does.
    bool hasFreeName = false; ///< The user names it, as "{property_name}".
    bool isRecursive = false; ///< Its children are those of a slot above it.
    QList<const Slot*> children; ///< None in a container that takes anything.

    NodeList helpTexts;
    QString example;
    QString defaultValue;
    QStringList choices;       ///< Values to offer.
    QStringList allowedValues; ///< If any, the value must equal or match one.
    std::optional<AllowedRange> range;
    QString eitherOr;             ///< Of the siblings with this tag, only one may be there.
    QStringList otherSemanticIds; ///< As good as the semanticId. "ID*" covers "ID*01".
    QString unless;               ///< The name of a sibling that makes this one optional.
    bool takesAnyValueType = false;
    bool isInitial = false; ///< Optional, but a new container has it.
    bool isBare = false;    ///< Its instances get no display name.
    /// It guides, but is checked only where the library says so; see TemplateLibrary::checksAll().
    bool isCheckedOnRequest = false;

    Class type() const { return prototype.type(); }
    bool isRequired() const { return cardinality.min > 0; }
    bool isRepeatable() const { return cardinality.max > 1; }
    QString label(const QString& language) const;
    QString help(const QString& language) const;
    /// Null if there is no child of that name.
    const Slot* child(QStringView childName) const;
};

/// The slots of one template submodel.
class SlotTree
{
public:
    SlotTree(const Node& submodel, const Resolver& concepts);
    Q_DISABLE_COPY_MOVE(SlotTree)

    const Slot& root() const { return m_slots.front(); }

private:
    Slot& add(const Node& node, const Resolver& concepts, QList<const Slot*>& ancestors);

    std::deque<Slot> m_slots;
    QList<std::pair<Slot*, const Slot*>> m_recursions;
};

/// Whether a qualifier speaks about the template, not about the asset.
bool isTemplateQualifier(const Node& qualifier);
/// The first key of a reference without white space, of which published templates have plenty.
QString plainIdOf(const Node& reference);

} // namespace nacre
