#pragma once

#include "views/extension/open_document.h"
#include "views/extension/product_source.h"
#include "views/widgets/background.h"

#include <QWidget>

// What the product pages share.

namespace nacre {

/// Whether reading all of it could be felt.
bool isSlowToRead(const Node& node);

/// Calls `read(source)` now and after each change of the document, and hands the result to `show`.
/// If what lies at `subject` is large, it is read in the background, so `read` must own what it
/// uses. `owner` follows one thing only.
template <typename Read, typename Show>
void followProduct(QWidget* owner, OpenDocument& open, const Path& subject, const Read& read,
                   const Show& show)
{
    const auto refresh = [=, &open] {
        const auto work = [read, source = sourceOf(open)] { return read(source); };
        if (!isSlowToRead(open.at(subject))) {
            show(work());
            return;
        }
        computeFor(owner, work, [show, &open, revision = open.document().revision()](auto& result) {
            if (revision == open.document().revision())
                show(result);
        });
    };
    QObject::connect(&open, &OpenDocument::refreshed, owner, refresh);
    refresh();
}

/// The height that a table or list can have without making its page scroll.
int roomOnPage(const QWidget& view);

/// A sheet with round corners that sets its content off from the page.
class Card : public QWidget
{
protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace nacre
