#pragma once

#include <cstddef>
#include <memory>
#include <vector>

namespace zigzag {

/// What only one method knows of a point or a step: plain structs of its own folder, found again by their
/// type. A struct that holds vectors tells their size through a member `vectorBytes()`.
class Details {
public:
    template <typename Record>
    void add(Record record) {
        entries_.push_back(std::make_shared<const Holder<Record>>(std::move(record)));
    }

    /// Null if there is none.
    template <typename Record>
    const Record* find() const {
        for (const auto& entry : entries_) {
            if (const auto* holder = dynamic_cast<const Holder<Record>*>(entry.get())) {
                return &holder->record;
            }
        }
        return nullptr;
    }

    std::size_t bytes() const;
    /// Drops the records that hold vectors.
    void keepScalars();

private:
    struct Entry {
        virtual ~Entry() = default;
        virtual std::size_t ownBytes() const = 0;
        virtual std::size_t vectorBytes() const = 0;
    };

    template <typename Record>
    struct Holder final : Entry {
        explicit Holder(Record given) : record(std::move(given)) {}
        std::size_t ownBytes() const override { return sizeof(Holder); }
        std::size_t vectorBytes() const override {
            if constexpr (requires { record.vectorBytes(); }) {
                return record.vectorBytes();
            }
            return 0;
        }

        Record record;
    };

    std::vector<std::shared_ptr<const Entry>> entries_;
};

} // namespace zigzag
