#include "model/server/push.h"

#include "model/base/tr.h"
#include "model/compare/wording.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"
#include "model/package/part_names.h"
#include "model/server/registry.h"
#include "model/server/spelling.h"

namespace nacre::server {
namespace {

/// What has become of one write.
struct Receipt {
    QList<Failure> failures = {};
    QList<Notice> notices = {};

    bool note(const Result<>& step)
    {
        if (!step)
            failures.append(step.failure());
        return bool(step);
    }
};

compare::Comparison comparisonOf(const Node& a, const Node& b)
{
    const auto alone = [](const Node& node) {
        return Snapshot{
            Node(Class::Environment, {{environmentListOf(node.type()), NodeList{node}}})};
    };
    return {alone(a), alone(b)};
}

/// With its elements in the order that they have in the model.
Node orderedLike(const Node& submodel, const Node& model)
{
    const compare::Comparison comparison = comparisonOf(submodel, model);
    QSet<QString> keys;
    for (const compare::Change& change : comparison.changes()) {
        if (change.kind == compare::Change::Kind::Reordered
            && !isOnlySpelling(change, comparison, false))
            keys.insert(change.key);
    }
    return keys.isEmpty()
               ? submodel
               : comparison.taking(keys).snapshot.environment.at(Step{Attr::Submodels, 0});
}

QList<Notice> differencesOf(const Node& sent, const Node& stored)
{
    if (sent == stored || !stored.has(Attr::Id))
        return {};
    const compare::Comparison comparison = comparisonOf(sent, stored);
    const compare::Describer describer(comparison, {"en", QLocale::c()});
    QList<Notice> notices;
    for (const compare::Change& change : comparison.changes()) {
        if (!isOnlySpelling(change, comparison, false))
            notices.append(
                {"stored-otherwise", Tr::tr("The server holds something else than it has got. %1")
                                         .arg(describer.lineOf(change).simplified())});
    }
    return notices;
}

Result<> checkUnchanged(Client& client, const Write& write)
{
    const Result<Node> now =
        write.seen ? readIdentifiable(client, write.list, write.node.text(Attr::Id)) : Node();
    if (!now)
        return now.failure();
    // A live value beside what is written is no obstacle.
    const auto isAsSeen = [&](const Path& piece) {
        return now->at(piece.mid(1)) == write.seen.at(piece.mid(1));
    };
    if (write.kind == Write::Kind::Delete
            ? *now == write.seen
            : std::ranges::all_of(write.pieces, isAsSeen)
                  && std::ranges::all_of(write.files, isAsSeen, &FileSite::path))
        return Done{};
    return Failure{
        Tr::tr("Someone has changed it on the server just now. Try again to see their change."),
        nameWithId(write.node)};
}

class Delivery
{
public:
    Delivery(Client& client, const Plan& plan)
        : m_client(client), m_plan(plan), m_document(plan.sent)
    {}

    Receipt deliver(const Write& write) const
    {
        Receipt receipt;
        const Result<QString> url = locationOf(m_client, write.list, write.node.text(Attr::Id));
        if (!url) {
            const Result<QString> concepts =
                write.list == Attr::ConceptDescriptions ? m_client.urlOf(routeOf(write.list)) : url;
            return concepts ? Receipt{.notices = {{"no-concepts",
                                                   Tr::tr("The server keeps no concepts.")}}}
                            : Receipt{{url.failure()}};
        }
        // Writing a shell's submodels may have changed the shell.
        if (write.list != Attr::AssetAdministrationShells
            && !receipt.note(checkUnchanged(m_client, write)))
            return receipt;
        if (write.kind == Write::Kind::Delete) {
            std::ignore = receipt.note(withdraw(m_client, write.node))
                          && receipt.note(doneIfOk(m_client.send({*url, "DELETE"})));
            return receipt;
        }
        const Result<Node> stored =
            write.kind == Write::Kind::Create ? create(write, *url) : change(write, *url);
        if (!stored)
            return {{stored.failure()}};
        receipt.notices = differencesOf(m_plan.sent.at(write.path), *stored);
        // One after the other, since a server rewrites the whole submodel for each.
        for (const FileSite& site : write.files)
            deliverFile(site, receipt);
        return receipt;
    }

    /// FA³ST before 1.4 can take a submodel out of its shell when the whole submodel is put.
    Result<> relink(const Node& shell) const
    {
        const Result<Node> stored =
            readIdentifiable(m_client, Attr::AssetAdministrationShells, shell.text(Attr::Id));
        const Result<QString> url =
            stored ? locationOf(m_client, Attr::AssetAdministrationShells, shell.text(Attr::Id))
                   : stored.failure();
        Result<> done = url ? Result(Done{}) : url.failure();
        for (const Node& link : shell.list(Attr::Submodels)) {
            if (done && *stored
                && std::ranges::count(stored->list(Attr::Submodels), firstKeyValue(link),
                                      firstKeyValue)
                       == 0)
                done = doneIfOk(m_client.send(
                    {*url + "/submodel-refs", "POST", toBytes(link, {Syntax::Json})}));
        }
        return done;
    }

    const Resolver& document() const { return m_document; }

private:
    /// Gives what the server says that it has stored.
    Result<Node> create(const Write& write, const QString& url) const
    {
        const Result<Answer> answer =
            demanded(m_client.send({url.section('/', 0, -2), "POST",
                                    toBytes(m_plan.sent.at(write.path), {Syntax::Json})}));
        if (!answer)
            return answer.failure();
        const Result<Node> echo = identifiableIn(*answer, write.list);
        return echo ? echo : Node();
    }

    Result<Node> change(const Write& write, const QString& url) const
    {
        const auto put = [&](const QString& route, const Node& node) {
            return doneIfOk(m_client.send({url + route, "PUT", toBytes(node, {Syntax::Json})}));
        };
        for (const Path& piece : write.pieces) {
            if (const Result<> done = put(routeTo(m_plan.sent, piece), m_plan.sent.at(piece));
                !done)
                return done.failure();
        }
        const Result<Node> stored =
            write.pieces.isEmpty()
                ? Node()
                : readIdentifiable(m_client, write.list, write.node.text(Attr::Id));
        if (!stored || !*stored || write.pieces.contains(write.path))
            return stored;
        // BaSyx Java moves an element that is put to the end of its container.
        const Node ordered = orderedLike(*stored, m_plan.sent.at(write.path));
        const Result<> done = ordered == *stored ? Done{} : put({}, ordered);
        return done ? Result(ordered) : done.failure();
    }

    void deliverFile(const FileSite& site, Receipt& receipt) const
    {
        const Result<bool> taken = upload(m_client, site, m_plan.sent.at(site.path),
                                          m_plan.after.package.findByValue(site.value)->part);
        const QString place = idShortPathOf(m_plan.sent, site.path);
        if (!taken)
            receipt.failures.append(taken.failure().within(place));
        else if (!*taken)
            receipt.notices.append(
                {"attachment-not-taken",
                 Tr::tr("%1: the server has no way to take the attachment “%2”. Keep your file.")
                     .arg(place, fileNameOf(site.value))});
    }

    Client& m_client;
    const Plan& m_plan;
    Resolver m_document;
};

NodeList shellsOfReplacedSubmodels(const Plan& plan)
{
    QSet<QString> replaced;
    for (const Write& write : plan.writes) {
        if (write.kind == Write::Kind::Change && write.list == Attr::Submodels
            && write.pieces.contains(write.path))
            replaced.insert(write.node.text(Attr::Id));
    }
    NodeList shells = plan.sent.list(Attr::AssetAdministrationShells);
    shells.removeIf([&](const Node& shell) {
        return std::ranges::none_of(shell.list(Attr::Submodels), [&](const Node& link) {
            return replaced.contains(firstKeyValue(link));
        });
    });
    return shells;
}

/// Keeps the outcome in order, however the work is shared out.
template <typename Item, typename Work>
void runPhase(Client& client, const QList<Item>& items, double until, Outcome& outcome,
              const Work& work)
{
    std::vector<Receipt> receipts(items.size());
    std::ignore = client.forEach(items.size(), until, [&](qsizetype index) {
        receipts[index] = work(items[index]);
        return Result(Done{});
    });
    for (qsizetype index = 0; index < items.size(); ++index) {
        for (const Failure& failure : std::as_const(receipts[index].failures))
            outcome.failures.append(failure.message());
        for (const Notice& notice : std::as_const(receipts[index].notices)) {
            if (outcome.notices.isEmpty() || outcome.notices.last() != notice)
                outcome.notices.append(notice);
        }
        if constexpr (std::is_same_v<Item, Write>)
            (receipts[index].failures.isEmpty() ? outcome.arrived : outcome.missing)
                .append(items[index].text());
    }
    outcome.failures.removeDuplicates();
}

} // namespace

Outcome carryOut(Client& client, const Plan& plan, bool inParallel)
{
    Outcome outcome;
    if (const Result<> unchanged = client.forEach(
            plan.writes.size(), 0.55,
            [&](qsizetype index) { return checkUnchanged(client, plan.writes[index]); });
        !unchanged) {
        outcome.failures.append(unchanged.failure().message());
        for (const Write& write : plan.writes)
            outcome.missing.append(write.text());
        return outcome;
    }
    if (!inParallel)
        client.goOneAtATime();
    const Delivery delivery(client, plan);
    std::array<QList<Write>, 3> phases;
    for (const Write& write : plan.writes)
        phases[write.kind == Write::Kind::Delete               ? 2
               : write.list == Attr::AssetAdministrationShells ? 1
                                                               : 0]
            .append(write);
    const auto deliver = [&](const Write& write) { return delivery.deliver(write); };
    const auto asReceipt = [](const Result<>& done) {
        return done ? Receipt() : Receipt{{done.failure()}};
    };
    // A shell comes after what it lists, so that no reader finds it incomplete.
    runPhase(client, phases[0], 0.85, outcome, deliver);
    runPhase(client, phases[1], 0.95, outcome, deliver);
    runPhase(client, shellsOfReplacedSubmodels(plan), 0.96, outcome,
             [&](const Node& shell) { return asReceipt(delivery.relink(shell)); });
    // All of them, since an earlier run may have stopped before this.
    if (outcome.failures.isEmpty())
        runPhase(client,
                 plan.sent.list(Attr::AssetAdministrationShells) + plan.sent.list(Attr::Submodels),
                 0.99, outcome, [&](const Node& each) {
                     return asReceipt(announce(client, each, delivery.document()));
                 });
    if (outcome.failures.isEmpty()) {
        runPhase(client, phases[2], 1, outcome, deliver);
    } else {
        for (const Write& write : std::as_const(phases[2]))
            outcome.missing.append(write.text());
    }
    return outcome;
}

} // namespace nacre::server
