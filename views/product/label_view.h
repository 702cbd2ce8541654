#pragma once

#include "model/product/label.h"
#include "views/extension/open_document.h"

#include <QAbstractButton>

namespace nacre {

/// The QR code of the product that `path` belongs to. A click exports it.
class LabelView : public QAbstractButton
{
public:
    LabelView(OpenDocument& open, const Path& path);
    /// Hidden if there is no label.
    void setLabel(const Result<product::Label>& label);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QImage m_image;
};

} // namespace nacre
