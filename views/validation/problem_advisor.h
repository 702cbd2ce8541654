#pragma once

#include "model/validation/validator.h"
#include "views/extension/open_document.h"

namespace nacre {

/// The problems of one state of a document, sorted for the tree, the pages and the panel.
struct Findings {
    /// What lies at and below one shell, submodel, concept or element.
    struct Tally {
        std::uint64_t lineage = 0;
        int errors = 0;
        int warnings = 0;
        QList<qsizetype> own = {};
    };

    Findings() = default;
    Findings(Snapshot state, QList<Problem> found);

    Snapshot snapshot;
    QList<Problem> problems;
    QStringList places; ///< The idShort path of each problem.
    QHash<Path, Tally> tallies;
};

/// Validates a document in the background after each change, and marks what it finds.
class ProblemAdvisor : public Advisor
{
    Q_OBJECT

public:
    ProblemAdvisor(OpenDocument& open, Checks checks);
    static ProblemAdvisor& of(const OpenDocument& open);

    const Checks& checks() const { return m_checks; }
    void setChecks(Checks checks);
    /// Takes out the problems that do not count for this document. It runs on a worker thread.
    using Sieve = std::function<QList<Problem>(const Node& environment, QList<Problem>)>;
    void setSieve(Sieve sieve);
    /// Never null, but may lag behind the document for a moment.
    std::shared_ptr<const Findings> findings() const { return m_findings; }
    bool isUpToDate() const { return !m_isBusy; }

    QList<Mark> marksOf(const Path& path) const override;
    QList<Badge> badgesOf(const Path& path) const override;

private:
    void start();
    const Findings::Tally* tallyOf(const Path& path) const;

    OpenDocument& m_open;
    Checks m_checks;
    Sieve m_sieve;
    std::shared_ptr<Validator> m_validator;
    std::shared_ptr<const Findings> m_findings = std::make_shared<Findings>();
    bool m_isBusy = false;
    bool m_isOvertaken = false;
};

} // namespace nacre
