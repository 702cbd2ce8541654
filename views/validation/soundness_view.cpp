#include "views/validation/soundness_view.h"

#include "model/base/tr.h"
#include "views/widgets/background.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QGridLayout>
#include <QScrollBar>

#include <array>

namespace nacre {
namespace {

constexpr std::array statementsInColumns{3, 3};

Tone toneOf(Statement::Grade grade)
{
    constexpr std::array tones{Tone::Good, Tone::Neutral, Tone::Warning, Tone::Error};
    return tones.at(static_cast<std::size_t>(grade));
}

} // namespace

/// What one run keeps for the next, so that an edit costs little. Only the running work uses it.
struct SoundnessView::Memory {
    QList<Problem> validateForHandover(const Snapshot& snapshot, bool isPackage)
    {
        if (std::exchange(wasPackage, isPackage) != isPackage)
            validator = Validator({.handover = Handover{.isPackage = isPackage}});
        return validator.validate(snapshot);
    }

    const Result<Verification>& verify(const Package& package, int trustRevision)
    {
        const std::pair question(package.signedOriginal, trustRevision);
        if (std::exchange(verified, question) != question)
            signature = verifySignatureOf(package);
        return signature;
    }

    Validator validator;
    std::optional<bool> wasPackage;
    std::pair<std::shared_ptr<const SignedOriginal>, int> verified;
    Result<Verification> signature = Verification();
};

SoundnessView::SoundnessView()
{
    setAccessibleName(Tr::tr("Summary"));
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    setWidgetResizable(true);
    auto* content = new QWidget;
    QHBoxLayout* columns = rowOf({}, content);
    columns->setContentsMargins(8, 6, 8, 0);
    columns->setSpacing(16);
    for (const int count : statementsInColumns) {
        auto* column = new QGridLayout;
        column->setHorizontalSpacing(6);
        column->setVerticalSpacing(2);
        column->setColumnStretch(1, 1);
        column->setRowStretch(count, 1);
        columns->addLayout(column, 1);
        for (int row = 0; row < count; ++row) {
            const auto [icon, text] = m_lines.emplaceBack(new QLabel, plainLabel());
            text->setAlignment(Qt::AlignTop);
            text->setTextInteractionFlags(Qt::TextSelectableByMouse);
            column->addWidget(icon, row, 0, Qt::AlignTop);
            column->addWidget(text, row, 1);
        }
    }
    setWidget(content);
    forget();
}

QSize SoundnessView::sizeHint() const
{
    // Or a scroll bar, once shown, would wrap the text and so stay needed.
    const int room = width() - verticalScrollBar()->sizeHint().width();
    return {0, std::max(widget()->heightForWidth(room), 0)};
}

void SoundnessView::resizeEvent(QResizeEvent* event)
{
    QScrollArea::resizeEvent(event);
    updateGeometry();
}

void SoundnessView::forget()
{
    m_findings.reset();
    m_pending = {};
    m_memory = std::make_shared<Memory>();
    present({});
}

void SoundnessView::doubtSignature()
{
    if (!m_findings || !m_findings->snapshot.package.signedOriginal)
        return;
    ++m_trustRevision;
    m_findings.reset();
}

void SoundnessView::follow(const OpenDocument& open, const TemplateLibrary& library)
{
    const std::shared_ptr<const Findings> findings = ProblemAdvisor::of(open).findings();
    if (std::exchange(m_findings, findings) == findings || !findings->snapshot.environment)
        return;
    const Origin& origin = open.document().origin();
    m_pending = [findings, library, memory = m_memory, trustRevision = m_trustRevision,
                 notices = origin.notices,
                 isPackage = !origin.format || origin.format->holdsAttachments] {
        const Snapshot& snapshot = findings->snapshot;
        return soundnessOf({snapshot, notices, findings->problems,
                            memory->validateForHandover(snapshot, isPackage),
                            memory->verify(snapshot.package, trustRevision)},
                           library);
    };
    startPending();
}

void SoundnessView::startPending()
{
    if (m_isBusy || !m_pending)
        return;
    m_isBusy = true;
    computeFor(this, std::exchange(m_pending, {}),
               [this, memory = std::weak_ptr(m_memory)](const QList<Statement>& statements) {
                   m_isBusy = false;
                   if (memory.lock() == m_memory)
                       present(statements);
                   startPending();
               });
}

void SoundnessView::present(const QList<Statement>& statements)
{
    for (qsizetype index = 0; index < m_lines.size(); ++index) {
        const auto [icon, text] = m_lines[index];
        const bool isUsed = index < statements.size();
        icon->setVisible(isUsed);
        text->setVisible(isUsed);
        if (!isUsed)
            continue;
        icon->setPixmap(iconNamed(iconNameOf(toneOf(statements[index].grade))).pixmap(16));
        text->setText(statements[index].text);
    }
    for (QLayout* column : widget()->findChildren<QLayout*>())
        column->invalidate();
    updateGeometry();
}

} // namespace nacre
