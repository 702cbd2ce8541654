#include "model/document/autosaver.h"

#include <QtConcurrentRun>

namespace nacre {

Autosaver::Autosaver(Document& document, std::chrono::milliseconds delay)
    : QObject(&document), m_document(document)
{
    m_timer.setSingleShot(true);
    m_timer.setInterval(delay);
    connect(&m_timer, &QTimer::timeout, this, &Autosaver::start);
    connect(&m_job, &QFutureWatcherBase::finished, this, &Autosaver::finish);
    connect(&document, &Document::changed, this, &Autosaver::schedule);
    connect(&document, &Document::fileStateChanged, this, &Autosaver::schedule);
    if (document.isModified())
        schedule();
}

Autosaver::~Autosaver()
{
    m_job.waitForFinished();
    m_folder->discard();
}

void Autosaver::resume(std::shared_ptr<RecoveryFolder> folder)
{
    m_job.waitForFinished();
    std::exchange(m_folder, std::move(folder))->discard();
    m_document.undoStack().resetClean();
}

void Autosaver::schedule()
{
    m_isBehind = true;
    if (m_isWriting)
        return;
    if (!m_document.isModified() || m_document.origin().isEncrypted) {
        m_timer.stop();
        m_folder->discard();
    } else if (!m_timer.isActive()) {
        // Never restarted, so that steady typing cannot put the writing off for ever.
        m_timer.start();
    }
}

void Autosaver::start()
{
    m_isWriting = true;
    m_isBehind = false;
    // Not the global pool, for which painting would then have to wait.
    static QThreadPool pool;
    m_job.setFuture(QtConcurrent::run(
        &pool, [folder = m_folder, state = LoadedFile{m_document.snapshot(), m_document.origin()}] {
            const Result<> outcome = folder->write(state);
            return outcome ? std::nullopt : std::optional(outcome.failure());
        }));
}

void Autosaver::finish()
{
    m_isWriting = false;
    if (const std::optional<Failure> failure = m_job.result())
        emit failed(*failure);
    else
        emit written();
    if (m_isBehind)
        schedule();
}

} // namespace nacre
