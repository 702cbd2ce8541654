#include "model/exchange/addresses.h"

#include "model/base/limits.h"
#include "model/editing/actions/creating.h"
#include "model/editing/actions/table.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/traversal.h"
#include "model/product/names.h"
#include "model/product/vocabulary.h"
#include "model/templates/instantiation.h"

#include <QRegularExpression>

namespace nacre::exchange {
namespace {

/// A slip such as "[2000]" must not fill the document.
constexpr qsizetype mostItemsAdded = 100;

QString stepNameOf(const Node& node)
{
    static const QRegularExpression reserved(R"([/\[\]#@])");
    const QString name = node.text(Attr::IdShort).simplified().replace(reserved, "_");
    return name.isEmpty() ? nameOf(node.type()) : name;
}

QStringList numbered(QStringList names)
{
    QHash<QString, int> seen;
    for (QString& name : names) {
        if (const int count = ++seen[name]; count > 1)
            name += '#' + QString::number(count);
    }
    return names;
}

QStringList submodelNamesIn(const Node& environment)
{
    QHash<QString, QString> owners;
    for (const Node& shell : environment.list(Attr::AssetAdministrationShells)) {
        for (const Node& link : shell.list(Attr::Submodels))
            owners.insert(firstKeyValue(link), stepNameOf(shell));
    }
    QStringList names;
    QHash<QString, int> uses;
    const NodeList& submodels = environment.list(Attr::Submodels);
    for (const Node& submodel : submodels)
        ++uses[names.emplace_back(stepNameOf(submodel))];
    for (qsizetype index = 0; index < names.size(); ++index) {
        if (const QString owner = owners.value(submodels[index].text(Attr::Id));
            uses[names[index]] > 1 && !owner.isEmpty())
            names[index].prepend(owner + ':');
    }
    return numbered(names);
}

QStringList stepNamesIn(const Node& container)
{
    QStringList names;
    for (const Step step : elementStepsOf(container))
        names.append(container.is(Class::SubmodelElementList)
                         ? QString("[%1]").arg(step.index)
                         : stepNameOf(elementAt(container, step)));
    return numbered(names);
}

qsizetype placeOfName(const QStringList& names, const QString& name)
{
    const auto loose = std::ranges::find_if(
        names, [&](const QString& each) { return each.compare(name, Qt::CaseInsensitive) == 0; });
    return names.contains(name)   ? names.indexOf(name)
           : loose == names.end() ? -1
                                  : loose - names.begin();
}

class FieldCollector
{
public:
    explicit FieldCollector(const product::Source& source) : m_source(source) {}

    void collect(const Field& field)
    {
        m_fields.append(field);
        const QStringList names = stepNamesIn(field.node);
        const QList<Step> steps = elementStepsOf(field.node);
        for (qsizetype index = 0; index < steps.size(); ++index) {
            const Node& node = elementAt(field.node, steps[index]);
            const Slot* slot =
                field.part ? slotOf(field.node, steps[index], *field.part.slot) : nullptr;
            const bool isItem = names[index].startsWith('[');
            QString label = product::nameOf(node, m_source.resolver, m_source.display.language);
            if (isItem)
                label = (label.isEmpty() ? field.label : label) + ' ' + QString::number(index + 1);
            collect({field.address + (isItem ? "" : "/") + names[index],
                     node,
                     elementPath(field.path, steps[index]),
                     label,
                     field.depth + 1,
                     {field.part.source, slot}});
        }
        if (field.part && !field.node.is(Class::SubmodelElementList))
            collectMissing(field, names);
    }

    const QList<Field>& fields() const { return m_fields; }

private:
    void collectMissing(const Field& container, const QStringList& present)
    {
        // They stand with the container's own values, before its first section.
        qsizetype place = m_fields.size();
        for (qsizetype index = place - 1; m_fields[index].depth > container.depth; --index)
            place = m_fields[index].depth == container.depth + 1
                            && !m_fields[index].node.is(Class::DataElement)
                        ? index
                        : place;
        for (const Slot* slot : openSlotsOf(container.node, *container.part.slot)) {
            if (hasTypableValue(slot->prototype) && !slot->hasFreeName
                && placeOfName(present, slot->name) < 0)
                m_fields.insert(place++, {container.address + '/' + slot->name,
                                          withoutValues(instanceOf(*slot)),
                                          {},
                                          slot->label(m_source.display.language),
                                          container.depth + 1,
                                          {container.part.source, slot}});
        }
    }

    const product::Source& m_source;
    QList<Field> m_fields;
};

bool isNumberedAlike(const QString& a, const QString& b)
{
    return product::plainName(a) == product::plainName(b) && a.back().isDigit();
}

Path addItem(Transaction& change, const Path& list, const authoring::Author& author)
{
    const TemplatePart part = templatePartAt(author.library, change.environment(), list);
    const qsizetype count = change.at(list).list(Attr::Value).size();
    if (part && !part.slot->children.isEmpty() && !part.slot->children.first()->isFree)
        return instantiate(change, {list}, {part.source, part.slot->children.first()},
                           {author.ids});
    appendTableRow(change, list);
    return list / Step{Attr::Value, count};
}

std::optional<Path> addNamed(Transaction& change, const Path& container, const QString& name,
                             const authoring::Author& author)
{
    const Node holder = change.at(container);
    if (const TemplatePart part = templatePartAt(author.library, change.environment(), container)) {
        for (const Slot* slot : openSlotsOf(holder, *part.slot)) {
            const bool isSame = slot->name.compare(name, Qt::CaseInsensitive) == 0;
            if (slot->isFree
                || (!isSame && (!slot->isRepeatable() || !isNumberedAlike(name, slot->name))))
                continue;
            const Path added = instantiate(change, {container}, {part.source, slot}, {author.ids});
            change.set(added, Attr::IdShort, isSame ? slot->name : toIdShort(name));
            return added;
        }
    }
    for (const Step step : elementStepsOf(holder)) {
        if (const Node& sibling = elementAt(holder, step);
            !elementListsOf(sibling.type()).empty()
            && isNumberedAlike(name, sibling.text(Attr::IdShort)))
            return add(change, {container},
                       withoutValues(sibling)
                           .without(Attr::DisplayName)
                           .with(Attr::IdShort, toIdShort(name)));
    }
    return std::nullopt;
}

/// False if the step leads nowhere.
bool takeStep(Transaction& change, Reached& reached, const authoring::Author& author)
{
    const QString name = reached.rest.first();
    const Node container = change.at(reached.path);
    if (const qsizetype place = placeOfName(stepNamesIn(container), name); place >= 0) {
        reached.path = elementPath(reached.path, elementStepsOf(container)[place]);
        return true;
    }
    if (name.startsWith('[') != container.is(Class::SubmodelElementList))
        return false;
    if (container.is(Class::SubmodelElementList)) {
        const qsizetype missing =
            name.mid(1).chopped(1).toLongLong() + 1 - container.list(Attr::Value).size();
        if (missing < 1 || missing > mostItemsAdded)
            return false;
        for (qsizetype count = 0; count < missing; ++count)
            reached.added.append(addItem(change, reached.path, author));
    } else if (const std::optional<Path> added = addNamed(change, reached.path, name, author)) {
        reached.added.append(*added);
    } else {
        return false;
    }
    reached.path = reached.added.last();
    return true;
}

} // namespace

QList<Field> fieldsOf(const product::Source& source, const TemplateLibrary& library,
                      const QList<Path>& submodels)
{
    const Node& environment = source.snapshot.environment;
    const QStringList names = submodelNamesIn(environment);
    FieldCollector collector(source);
    for (const Path& path : submodels) {
        const Node& submodel = environment.at(path);
        const QString& name = names[path.first().index];
        const QString label = product::nameOf(submodel, source.resolver, source.display.language);
        collector.collect({name, submodel, path,
                           name.contains(':') ? name.section(':', 0, 0) + ": " + label : label, 0,
                           templatePartAt(library, environment, path)});
    }
    return collector.fields();
}

QList<Path> allSubmodelsOf(const Node& environment)
{
    QList<Path> paths;
    for (Step step{Attr::Submodels, 0}; environment.at(step); ++step.index)
        paths.append({step});
    return paths;
}

QString unitOf(const Field& field, const Resolver& resolver)
{
    return nacre::unitOf(field.node,
                         field.path.isEmpty() ? field.part.source->concepts() : resolver)
        .trimmed();
}

Reached reach(Transaction& change, const QString& address, const authoring::Author& author)
{
    static const QRegularExpression gap(R"(\s*/\s*|(?=\[\d+\]))");
    Reached reached{{}, address.trimmed().split(gap, Qt::SkipEmptyParts)};
    const qsizetype submodel =
        placeOfName(submodelNamesIn(change.environment()), reached.rest.value(0));
    if (submodel < 0 || reached.rest.size() > limits::nestingDepth / 4)
        return reached;
    reached.path = {{Attr::Submodels, submodel}};
    do
        reached.rest.removeFirst();
    while (!reached.rest.isEmpty() && takeStep(change, reached, author));
    return reached;
}

} // namespace nacre::exchange
