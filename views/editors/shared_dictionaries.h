#pragma once

#include "model/dictionaries/library.h"

#include <QObject>

namespace nacre {

class OpenDocument;

/// The dictionaries of a window.
class SharedDictionaries : public QObject
{
    Q_OBJECT

public:
    /// Makes it, empty, on first use.
    static SharedDictionaries& of(QObject& window);
    static SharedDictionaries& of(const OpenDocument& open);

    const dictionaries::Library& library() const { return m_library; }
    void setLibrary(dictionaries::Library library);

signals:
    void changed();

private:
    using QObject::QObject;

    dictionaries::Library m_library;
};

} // namespace nacre
