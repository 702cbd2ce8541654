#pragma once

#include "model/soundness.h"
#include "views/validation/problem_advisor.h"

#include <QScrollArea>

class QLabel;

namespace nacre {

/// The few sentences that say whether a document is sound. They are worked out in the background.
class SoundnessView : public QScrollArea
{
public:
    SoundnessView();

    /// Follows the document's latest findings. Costs nothing if it shows them already.
    void follow(const OpenDocument& open, const TemplateLibrary& library);
    /// For a change of document: drops the sentences, and all that is remembered.
    void forget();
    /// The next follow() verifies the signature again, since whom the user trusts may have changed.
    void doubtSignature();

    /// As high as its text is at the present width. With less room, it scrolls.
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {0, fontMetrics().height()}; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Memory;
    using Work = std::function<QList<Statement>()>;

    void startPending();
    void present(const QList<Statement>& statements);

    QList<std::pair<QLabel*, QLabel*>> m_lines; ///< Icon and text.
    std::shared_ptr<const Findings> m_findings;
    std::shared_ptr<Memory> m_memory;
    Work m_pending;
    bool m_isBusy = false;
    int m_trustRevision = 0;
};

} // namespace nacre
