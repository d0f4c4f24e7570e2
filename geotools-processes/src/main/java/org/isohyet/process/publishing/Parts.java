package org.isohyet.process.publishing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isohyet.document.Bundle;
import org.isohyet.publish.Publication;
import org.isohyet.run.Data;
import org.isohyet.run.InputException;
import org.isohyet.run.Provenance;
import org.isohyet.run.Run;
import org.isohyet.surface.Surface;
import org.isohyet.surface.SurfaceStack;
import org.isohyet.table.Features;

/** Divides data into the pieces that each become a layer. */
final class Parts {
    private static final Pattern ATLAS = Pattern.compile("p(\\d+)yr_(\\d+)(min|h|d)(?:_(.+))?");

    private Parts() {}

    /** The pieces, each under the ending of its layer's name; data that are one piece have an empty ending. */
    static Map<String, Data> of(Data data, Run run) {
        Map<String, Data> parts = new LinkedHashMap<>();
        List<String> skipped = new ArrayList<>();
        collect("", data, parts, skipped);
        if (parts.isEmpty()) {
            throw new InputException(data.name() + " holds no raster or features to publish.").forInput("data");
        }
        if (!skipped.isEmpty()) {
            run.note("Only the rasters were published. Left out: " + Run.list(skipped) + ".");
        }
        return parts;
    }

    private static void collect(String ending, Data data, Map<String, Data> parts, List<String> skipped) {
        String before = ending.isEmpty() ? "" : ending + "_";
        if (data instanceof Bundle bundle) {
            bundle.files().forEach((file, content) -> {
                if (content instanceof Surface
                        || content instanceof SurfaceStack
                        || content instanceof Features
                        || content instanceof Bundle) {
                    collect(before + Publication.namePart(file.replaceFirst("\\.\\w+$", "")), content, parts, skipped);
                } else {
                    skipped.add(file);
                }
            });
        } else if (data instanceof SurfaceStack stack && stack.bands().size() > 1) {
            for (int i = 0; i < stack.bands().size(); i++) {
                Surface band = stack.bands().get(i);
                Provenance history = stack.provenance().with("band", band.name());
                collect(before + "band" + (i + 1), band.withProvenance(history), parts, skipped);
            }
        } else if (parts.put(ending, data instanceof SurfaceStack stack ? stack.only() : data) != null) {
            throw new InputException("Two files would both become the layer ending in " + ending + ". Rename one.")
                    .forInput("data");
        }
    }

    /** An ending as part of a title: {@code p100yr_24h} is "100-year, 24-hour". */
    static String inWords(String ending) {
        Matcher atlas = ATLAS.matcher(ending);
        if (!atlas.matches()) {
            return ending.replace('_', ' ');
        }
        String unit = Map.of("min", "minute", "h", "hour").getOrDefault(atlas.group(3), "day");
        String rest = atlas.group(4) == null ? "" : ", " + atlas.group(4).replace('_', ' ');
        return atlas.group(1) + "-year, " + atlas.group(2) + "-" + unit + rest;
    }
}
