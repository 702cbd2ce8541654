#include "views/widgets/job.h"

#include "views/widgets/plain_text.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QEventLoop>
#include <QProgressBar>
#include <QThread>
#include <QTimer>
#include <QVBoxLayout>

#include <atomic>

namespace nacre {
namespace {

constexpr int quietMilliseconds = 300;
constexpr int steps = 1000;

struct JobState {
    std::atomic<int> step = 0;
    std::atomic<bool> cancelled = false;
};

/// Stays open after Cancel until the work has really stopped.
class JobDialog final : public QDialog
{
public:
    JobDialog(QWidget* parent, const QString& title, JobState& state)
        : QDialog(parent), m_state(state)
    {
        setWindowTitle(QCoreApplication::applicationName());
        setMinimumWidth(fontMetrics().averageCharWidth() * 56);
        auto* bar = new QProgressBar;
        bar->setAccessibleName(title);
        bar->setRange(0, steps);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(plainLabel(title));
        layout->addWidget(bar);
        layout->addWidget(m_buttons);
        connect(m_buttons, &QDialogButtonBox::rejected, this, &JobDialog::reject);
        auto* timer = new QTimer(this);
        connect(timer, &QTimer::timeout, this, [this, bar] { bar->setValue(m_state.step); });
        timer->start(50);
    }

    void reject() override
    {
        m_state.cancelled = true;
        m_buttons->setEnabled(false);
    }

private:
    JobState& m_state;
    QDialogButtonBox* m_buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
};

} // namespace

void runInBackground(QWidget* parent, const QString& title,
                     const std::function<void(const Progress&)>& work)
{
    JobState state;
    const Progress progress([&state](double fraction) {
        state.step = static_cast<int>(fraction * steps);
        return !state.cancelled;
    });
    const std::unique_ptr<QThread> thread(QThread::create([&] { work(progress); }));
    QEventLoop loop;
    bool ended = false;
    QObject::connect(thread.get(), &QThread::finished, &loop, [&] {
        ended = true;
        loop.quit();
    });
    thread->start();

    QTimer patience;
    QObject::connect(&patience, &QTimer::timeout, &loop, &QEventLoop::quit);
    patience.start(quietMilliseconds);
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    patience.stop();
    if (!ended) {
        JobDialog dialog(parent, title, state);
        dialog.setModal(true);
        dialog.show();
        loop.exec();
    }
    thread->wait();
}

} // namespace nacre
