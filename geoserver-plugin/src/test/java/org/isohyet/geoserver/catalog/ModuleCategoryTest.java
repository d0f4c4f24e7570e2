package org.isohyet.geoserver.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ModuleCategoryTest {
    enum Category {
        CORE,
        COMMUNITY
    }

    /** As in GeoServer 3.0. */
    public static final class Status {
        Category category;

        public void setCategory(Category category) {
            this.category = category;
        }
    }

    @Test
    void givesACategoryWhereThereIsOneToGive() throws ReflectiveOperationException {
        Status status = new Status();
        new ModuleCategory(new Object()).assign();
        new ModuleCategory(status).assign();
        assertThat(status.category).isEqualTo(Category.COMMUNITY);
    }
}
