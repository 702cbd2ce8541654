#include "views/server/saving_back.h"

#include "model/server/pull.h"
#include "model/server/push.h"
#include "model/server/settling.h"
#include "views/compare/comparison_view.h"
#include "views/compare/preview.h"
#include "views/extension/notices.h"
#include "views/server/server_link.h"
#include "views/server/sessions.h"
#include "views/validation/handover.h"
#include "views/widgets/report_dialog.h"
#include "views/widgets/widgets.h"

namespace nacre {
namespace {

QStringList messagesOf(const QList<Notice>& notices)
{
    QStringList lines;
    for (const Notice& each : notices)
        lines.append(each.message);
    return lines;
}

class Saving
{
public:
    Saving(OpenDocument& open, server::Session& session, std::optional<Snapshot> base)
        : m_open(open),
          m_session(session),
          m_base(std::move(base)),
          m_name(session.connection().name),
          m_title(Tr::tr("Save to %1").arg(m_name))
    {}

    bool run()
    {
        const server::Models models{m_base, ours()};
        const std::optional<server::Fetched> fetched =
            runOnServer(parent(), m_session, Tr::tr("Reading from %1").arg(m_name),
                        [&](server::Client& client) {
                            const Result<> ids = server::checkIds(models.ours);
                            return ids ? server::readAgain(client, models) : ids.failure();
                        });
        const std::optional<Snapshot> wanted = !fetched ? std::nullopt
                                               : m_base ? mergedWith(*fetched)
                                                        : addedTo(*fetched);
        const std::optional<server::Plan> plan =
            wanted ? agreedPlan(*fetched, *wanted) : std::nullopt;
        if (!plan)
            return false;
        Document& document = m_open.document();
        // Before writing, so that what others have done is safe even if that fails.
        if (m_base && *wanted != ours())
            document.perform(Tr::tr("Take changes from %1").arg(m_name),
                             [&](Transaction& change) { compare::adopt(change, *wanted); });
        if (!write(*plan))
            return false;
        if (!m_hasLeftSomeOut)
            ServerLink::tie(m_open, m_session.connection(), ours());
        if (m_base && ServerLink::of(m_open)->isHome && document.origin().path.isEmpty()
            && !m_hasKeptAttachments)
            document.markSaved(document.origin(), document.revision());
        m_open.say(plan->writes.isEmpty() ? Tr::tr("There is nothing to write.")
                                          : Tr::tr("Saved to %1.").arg(m_name));
        announceNotices(m_open, Tr::tr("It is done, with remarks."), m_notices);
        return true;
    }

private:
    QWidget* parent() const { return m_open.widget(); }
    const Snapshot& ours() const { return m_open.document().snapshot(); }

    std::optional<Snapshot> mergedWith(const server::Fetched& fetched)
    {
        const std::optional<compare::Comparison> comparison =
            runOnServer(parent(), m_session, m_title, [&, now = ours()](server::Client&) {
                return server::rivalChanges(*m_base, now, fetched);
            });
        if (!comparison || comparison->changes().isEmpty())
            return comparison ? std::optional(ours()) : std::nullopt;
        const std::optional<compare::Merged> merged =
            askWhatToMerge(m_open, *comparison,
                           {m_title, Tr::tr("Others have changed this on the server meanwhile."),
                            Tr::tr("On the server"), Tr::tr("Merge")});
        if (!merged)
            return std::nullopt;
        m_notices += merged->troubles;
        return runOnServer(parent(), m_session, m_title,
                           [&](server::Client&) { return server::documentOf(*merged); });
    }

    std::optional<Snapshot> addedTo(const server::Fetched& fetched)
    {
        server::Additions additions = server::additionsTo(fetched, ours(), false);
        QStringList names;
        for (const Node& each : std::as_const(additions.differing))
            names.append(server::nameWithId(each));
        const int choice =
            names.isEmpty()
                ? 0
                : ask(parent(), Tr::tr("The server has some of this already, in another state."),
                      bulletList(names), {Tr::tr("Add Only What Is New"), Tr::tr("Replace It")});
        if (choice == 1)
            additions = server::additionsTo(fetched, ours(), true);
        m_hasLeftSomeOut = !additions.differing.isEmpty();
        m_notices += additions.notices;
        return choice < 0 ? std::nullopt : std::optional(additions.document);
    }

    std::optional<server::Plan> agreedPlan(const server::Fetched& fetched, const Snapshot& wanted)
    {
        QStringList names;
        for (const Node& each : server::droppedFrom(fetched, wanted))
            names.append(server::nameWithId(each));
        const int choice =
            names.isEmpty()
                ? 0
                : ask(parent(),
                      Tr::tr("Delete this on the server too? Other shells there may use it."),
                      bulletList(names), {Tr::tr("Keep It There"), Tr::tr("Delete It")});
        if (choice < 0)
            return std::nullopt;
        const auto [plan, comparison] = runJob(parent(), m_title, [&](const Progress&) {
            const server::Plan made = server::planFor(fetched, wanted, choice == 1);
            return std::pair(made, server::previewOf(made, fetched));
        });
        m_notices += plan.notices;
        if (plan.writes.isEmpty())
            return plan;
        auto* view =
            new ComparisonView(Tr::tr("On the server"), Tr::tr("After saving"), m_open.display());
        view->setComparison(comparison);
        view->setRemarks(m_notices);
        const QString explanation = Tr::tr("Shells, submodels and concepts to write: %L1. Undo "
                                           "cannot take this back on the server.")
                                        .arg(plan.writes.size());
        return runComparisonDialog(parent(), m_title, explanation, view,
                                   Tr::tr("Save to the Server"))
                   ? std::optional(plan)
                   : std::nullopt;
    }

    bool write(const server::Plan& plan)
    {
        const std::optional<server::Outcome> outcome = runOnServer(
            parent(), m_session, Tr::tr("Writing to %1").arg(m_name),
            [&](server::Client& client) { return Result(server::carryOut(client, plan)); });
        if (!outcome)
            return false;
        m_notices += outcome->notices;
        // The document is then the only place that has them, so it counts as unsaved.
        m_hasKeptAttachments = std::ranges::any_of(
            m_notices, [](const Notice& each) { return each.code.startsWith(u"attachment-"); });
        if (outcome->failures.isEmpty())
            return true;
        ReportDialog report(parent(), m_title,
                            Tr::tr("Not everything has arrived. Saving again does the rest."));
        report.addSection(Tr::tr("Why"), outcome->failures);
        report.addSection(Tr::tr("This has not arrived, or only in part:"), outcome->missing);
        report.addSection(Tr::tr("This has arrived:"), outcome->arrived);
        report.addSection(Tr::tr("Remarks"), messagesOf(outcome->notices));
        report.exec();
        askForConsent(parent(), m_session);
        return false;
    }

    OpenDocument& m_open;
    server::Session& m_session;
    std::optional<Snapshot> m_base;
    QString m_name;
    QString m_title;
    QList<Notice> m_notices;
    bool m_hasLeftSomeOut = false;
    bool m_hasKeptAttachments = false;
};

bool mayPublish(OpenDocument& open)
{
    const QStringList obstacles = runJob(
        open.widget(), Tr::tr("Checking the document"),
        [now = open.document().snapshot()](const Progress&) { return server::obstaclesIn(now); });
    const int choice =
        obstacles.isEmpty()
            ? 1
            : ask(open.widget(), Tr::tr("Servers may refuse this document."),
                  bulletList(obstacles, 5), {Tr::tr("Repair First…"), Tr::tr("Try Anyway")});
    if (choice != 0)
        return choice == 1;
    const quint64 revision = open.document().revision();
    prepareForHandover(open);
    return open.document().revision() != revision && mayPublish(open);
}

} // namespace

bool saveToServer(OpenDocument& open, const server::Connection& connection,
                  const std::optional<Snapshot>& base)
{
    finishTyping();
    if (!base && open.document().origin().isEncrypted
        && !confirm(open.widget(), Tr::tr("This document is encrypted."),
                    Tr::tr("The server gets it in the clear."), Tr::tr("Publish")))
        return false;
    const SessionPtr session =
        base || mayPublish(open) ? sessionFor(open.widget(), connection) : nullptr;
    return session && Saving(open, *session, base).run();
}

} // namespace nacre
