#include "model/series/blueprint.h"

#include "model/access_rules/rules_part.h"
#include "model/authoring/facts.h"
#include "model/authoring/new_product.h"
#include "model/base/tr.h"
#include "model/exchange/addresses.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/traversal.h"
#include "model/product/parts.h"
#include "model/validation/problem.h"

namespace nacre::series {
namespace {

const QMap<Code, QString>& codeTerms()
{
    static const QMap<Code, QString> terms{{Code::Order, "fact/order-code"},
                                           {Code::Article, "fact/article-number"},
                                           {Code::Serial, "fact/serial-number"},
                                           {Code::Uri, "fact/uri"}};
    return terms;
}

Result<Binding> bindColumn(Transaction& change, Blueprint& blueprint, const MatchedColumn& column,
                           const authoring::Author& author)
{
    const exchange::Reached reached =
        exchange::reach(change, column.target.section('@', 0, 0), author);
    const Node element = change.at(reached.path);
    const auto entry =
        exchange::Entry::named(column.target.section('@', 1), element, author.display.language);
    if (!reached.rest.isEmpty() || !entry)
        return Failure{Tr::tr("The master has no value “%1” for the column “%2”.")
                           .arg(excerpt(column.target), excerpt(column.heading))};
    for (const Path& added : reached.added) {
        // The id that a new part gets by chance would differ from run to run.
        if (change.at(added).is(Class::Entity))
            product::setPartAssetId(change, added, {});
    }
    blueprint.added += reached.added;
    return Binding{column.place,
                   {{reached.path, *entry}},
                   element.text(Attr::ValueType),
                   unitOf(element, Resolver(change.environment()))};
}

/// Moves the bindings of the codes to their own place, and lets a shared fact reach all its
/// elements.
void sortOutFacts(Blueprint& blueprint, const product::Source& source)
{
    QSet<Path> bound;
    for (const Binding& binding : std::as_const(blueprint.bindings))
        bound.insert(binding.entries.first().first);
    const auto isCode = [&](Binding& binding) {
        const auto [path, entry] = binding.entries.first();
        const bool isSerial =
            path.size() == 2
            && product::kindOf(source.at(path.first(1)).node) == product::Kind::Nameplate
            && product::Term::named(codeTerms()[Code::Serial]).matches(source.at(path).node);
        const QString term =
            isSerial ? codeTerms()[Code::Serial] : authoring::sharedFactAt(source, path);
        if (const QList<Code> codes = codeTerms().keys(term);
            !codes.isEmpty() && !blueprint.codes.contains(codes.first())) {
            blueprint.codes.insert(codes.first(), binding);
            return true;
        }
        const QList<product::Element> others =
            term.isEmpty()
                ? QList<product::Element>()
                : authoring::statementsOf(product::Product::of(source, shellOfProduct()), term);
        for (const product::Element& other : others) {
            const bool isText = other.node.is(Class::MultiLanguageProperty);
            // A plain value takes the text in the usual language.
            const bool isUsual =
                exchange::Entry::named({}, source.at(path).node, source.display.language) == entry;
            if (const auto own = exchange::Entry::named(isText ? entry.language : QString(),
                                                        other.node, source.display.language);
                own && !bound.contains(other.path) && (isText || isUsual))
                binding.entries.append({other.path, *own});
        }
        return false;
    };
    for (Binding& binding : std::exchange(blueprint.bindings, {})) {
        if (!isCode(binding))
            blueprint.bindings.append(binding);
    }
}

/// Older masters have their serial number in a submodel of its own, such as Identification. Its
/// column still fills that element.
void findSerialOffThePlate(Blueprint& blueprint, const product::Source& source)
{
    const product::Term& serial = product::Term::named(codeTerms()[Code::Serial]);
    for (const Binding& binding : std::as_const(blueprint.bindings)) {
        if (const Path& path = binding.entries.first().first;
            !blueprint.codes.contains(Code::Serial) && path.size() == 2
            && serial.matches(source.at(path).node))
            blueprint.codes.insert(Code::Serial, binding);
    }
}

/// Derives a product whose ids and codes are unmistakable, and notes wherever they have landed.
void deriveWithMarks(Blueprint& blueprint, const Snapshot& master, const authoring::Author& author)
{
    QMap<Code, QString> marks;
    for (const Code code : blueprint.codes.keys() + QList{Code::Uri})
        marks.insert(code, IdGenerator().next(Class::AssetInformation, {}));
    const Node& shell = master.environment.at(shellOfProduct());
    const bool isItem = shell.child(Attr::AssetInformation).text(Attr::AssetKind) == u"Instance";
    Transaction change(authoring::derivedProduct(master, shellOfProduct(),
                                                 {{},
                                                  marks.value(Code::Order),
                                                  marks.value(Code::Article),
                                                  marks[Code::Uri],
                                                  marks.value(Code::Serial),
                                                  isItem || marks.contains(Code::Serial)},
                                                 {author.library, author.display}));
    // Articles are no variants of their master, and items have the type of an item that is theirs.
    if (!marks.contains(Code::Serial) || (isItem && shell.has(Attr::DerivedFrom)))
        change.set(shellOfProduct(), Attr::DerivedFrom, shell.value(Attr::DerivedFrom));
    blueprint.snapshot = change.snapshot();

    QHash<QString, QList<Site>> sites;
    forEachNode(change.environment().without(Attr::ConceptDescriptions),
                [&](const Path& path, const Node& node) {
                    for (const Member& member : node.members()) {
                        if (const auto* text = std::get_if<QString>(&member.value);
                            text && text->startsWith(u"urn:uuid:"))
                            sites[*text].append({path, member.attr});
                    }
                });
    for (const auto [code, mark] : marks.asKeyValueRange())
        blueprint.codeSites.insert(code, sites.value(mark));
    for (const Path& path :
         QList<Path>{shellOfProduct()} + exchange::allSubmodelsOf(master.environment)) {
        const Node& original = master.environment.at(path);
        blueprint.ids.append({original.type(), titleOf(original), original.text(Attr::Id),
                              sites.value(change.at(path).text(Attr::Id))});
    }
}

} // namespace

Result<Blueprint> Blueprint::of(const Snapshot& master, const MatchedTable& table,
                                const authoring::Author& author)
{
    Blueprint blueprint;
    Transaction change(master);
    for (const MatchedColumn& column : table.columns) {
        if (column.target == fileTarget || column.target == pictureTarget) {
            (column.target == fileTarget ? blueprint.fileColumn : blueprint.pictureColumn) =
                column.place;
        } else if (!column.target.isEmpty()) {
            const Result<Binding> binding = bindColumn(change, blueprint, column, author);
            if (!binding)
                return binding.failure();
            blueprint.bindings.append(*binding);
        }
    }
    std::ranges::sort(blueprint.added, [](const Path& a, const Path& b) { return b < a; });
    const product::Source source = author.sourceOf(change);
    sortOutFacts(blueprint, source);
    findSerialOffThePlate(blueprint, source);
    if (blueprint.fileColumn < 0 && blueprint.codes.isEmpty())
        return Failure{Tr::tr("No column tells the products apart. One must hold the serial "
                              "number, order code, article number or URI, or name the file.")};
    for (const auto [code, term] : codeTerms().asKeyValueRange())
        blueprint.masterCodes.insert(
            code, source.textOf(product::Product::of(source, shellOfProduct()).fact(term)));
    if (blueprint.codes.contains(Code::Order) && !blueprint.codes.contains(Code::Article))
        blueprint.notices.append(
            {"series-article",
             Tr::tr("No column holds the article number, so the order code stands in for it.")});
    if (access::rulesPartOf(master.package))
        blueprint.notices.append(
            {"series-rules",
             Tr::tr(
                 "Each product that gets a package of its own gets the master's access rules.")});
    deriveWithMarks(blueprint, change.snapshot(), author);
    return blueprint;
}

} // namespace nacre::series
