#pragma once

#include "model/package/opc.h"

#include <QWidget>

class QLabel;
class QPlainTextEdit;
class QToolButton;

namespace nacre {

struct Rendering;

/// A picture that shrinks to the room that it gets.
class PictureView : public QWidget
{
public:
    void setImage(const QImage& image);
    const QImage& image() const { return m_image; }

    QSize sizeHint() const override;
    int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QImage m_image;
};

/// Shows an image, a drawing, a PDF or a text in place. It is rendered in the background.
class Preview : public QWidget
{
public:
    /// `largest` limits a picture, in device-independent pixels.
    explicit Preview(QSize largest);

    /// Hidden without a part.
    void setPart(const std::optional<Part>& part);
    const QImage& image() const { return m_picture->image(); }
    QString text() const;

private:
    void renderPage(int page);
    void present(const Rendering& rendering);

    QSize m_largest;
    std::optional<Part> m_part;
    int m_page = 0;
    PictureView* m_picture;
    QPlainTextEdit* m_text = nullptr;
    QLabel* m_caption;
    QToolButton* m_previous;
    QToolButton* m_next;
};

} // namespace nacre
