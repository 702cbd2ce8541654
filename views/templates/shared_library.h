#pragma once

#include "model/authoring/author.h"

#include <QObject>

namespace nacre {

class OpenDocument;

/// The template library of a window.
class SharedLibrary : public QObject
{
    Q_OBJECT

public:
    /// Makes it on first use.
    static SharedLibrary& of(QObject& window);

    const TemplateLibrary& library() const { return m_library; }
    /// Call after the user's store has changed.
    void reload();

signals:
    void changed();

private:
    explicit SharedLibrary(QObject& window);

    TemplateLibrary m_library;
};

/// With the window's templates and the user's preferences.
authoring::Author authorFor(QObject& window, const DisplayOptions& display);
authoring::Author authorFor(const OpenDocument& open);

} // namespace nacre
