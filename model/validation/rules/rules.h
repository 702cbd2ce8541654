#pragma once

#include "model/validation/report.h"

#include <QHash>

/// The metamodel's own checks, for the validator alone. Each looks at one node and at what that
/// node demands of its children. None allocates unless it finds something.
namespace nacre::rules {

/// Stands where the metamodel requires a reference that nobody has given.
constexpr QStringView unspecifiedId = u"urn:nacre:unspecified";

/// What a check may look up outside its container.
struct Context {
    Context(const Snapshot& snapshot, const std::optional<Handover>& handover);

    /// The first shell, submodel or concept with the id; one of class `preferred` goes first.
    const Node& find(const QString& id, Class preferred) const;
    /// Whether two things have this id, and only spaces around it tell them apart.
    bool differsOnlyBySpaces(const QString& id) const;
    /// The IEC 61360 content of the concept that the reference names, or the null node.
    const Node& contentOf(const Node& reference) const;

    const Snapshot& snapshot;
    Version version;
    std::optional<Handover> handover;

private:
    QMultiHash<QString, const Node*> m_identifiables;
    QHash<QString, Node> m_contents;
};

/// What can be judged only with the whole document at hand.
struct Uses {
    QList<Path> deepReferences; ///< Model references that lead into a submodel.
    QStringList parts;

    qsizetype size() const { return deepReferences.size() + parts.size(); }
};

/// The check of one container.
struct Inspection {
    const Context& context;
    bool inTemplate;
    Report report = {};
    Uses uses = {};

    Version version() const { return context.version; }
};

/// Runs all of the following that apply.
void checkNode(const Node& node, Inspection& inspection);

/// All that the class table says.
void checkStructure(const Node& node, Inspection& inspection);
void checkText(const Node& node, const Field& field, const QString& text, Inspection& inspection);
/// For a Property, Range, Qualifier or Extension.
void checkTypedValue(const Node& node, Attr attr, Inspection& inspection);
/// The ways to get by when a required attribute is absent or unusable.
QList<Fix> fixesForMissing(const Node& node, const Field& field, const Context& context);

void checkIdentifiables(const Node& environment, Inspection& inspection);
void checkIds(const Node& environment, Inspection& inspection);
void checkElementNames(const Node& container, Inspection& inspection);
/// The constraints on languages, qualifiers, extensions and supplemental semanticIds.
void checkAnnotations(const Node& node, Attr list, Inspection& inspection);

void checkList(const Node& list, Inspection& inspection);
/// The one class of all items; none if they are mixed or there are none.
std::optional<Class> classOfItems(const Node& list);
void checkCategory(const Node& dataElement, Inspection& inspection);
void checkEntity(const Node& entity, Inspection& inspection);
void checkEvent(const Node& event, Inspection& inspection);
void checkAsset(const Node& asset, Inspection& inspection);
void checkAdministration(const Node& administration, Inspection& inspection);

void checkRange(const Node& range, Inspection& inspection);
/// For a Property or a Qualifier.
void checkValueAgainstConcepts(const Node& node, Inspection& inspection);
void checkFile(const Node& node, Attr attr, Inspection& inspection);
/// The parts in other folders that have the file name of `value`.
QList<Fix> choicesOfNamesakes(const QString& value, Attr attr, const Package& package);
void checkUnusedAttachments(const Package& package, const QSet<QString>& used, Report& report);

void checkConcept(const Node& description, Inspection& inspection);
void checkEmbedding(const Node& embedded, Inspection& inspection);
void checkIec61360(const Node& content, Inspection& inspection);

void checkReference(const Node& reference, Inspection& inspection);
/// The reference in `step` has to be a model reference to a `target`.
void checkReferenceRole(const Node& holder, Step step, Class target, Inspection& inspection);
void checkSubject(const Node& specificAssetId, Inspection& inspection);

/// Follows model references to their targets.
class LinkChecker
{
public:
    explicit LinkChecker(const Context& context) : m_context(context) {}

    void check(const Node& reference, Report& report);

private:
    const Node& elementIn(const Node& container, const QString& name);

    const Context& m_context;
    QHash<const void*, QHash<QString, const Node*>> m_namesOfLargeContainers;
};

/// Calls `visit(index)` for each of `count` items whose key an earlier item has. Empty keys
/// never repeat.
template <typename KeyOf, typename Visit>
void forEachRepeat(qsizetype count, KeyOf keyOf, Visit visit)
{
    constexpr qsizetype fewEnoughToCompare = 24;
    QVarLengthArray<QStringView, fewEnoughToCompare> few;
    QSet<QStringView> many;
    if (count > fewEnoughToCompare)
        many.reserve(count);
    for (qsizetype index = 0; count > 1 && index < count; ++index) {
        const QStringView key = keyOf(index);
        if (key.isEmpty())
            continue;
        if (count <= fewEnoughToCompare ? few.contains(key) : many.contains(key))
            visit(index);
        else if (count <= fewEnoughToCompare)
            few.append(key);
        else
            many.insert(key);
    }
}

} // namespace nacre::rules
