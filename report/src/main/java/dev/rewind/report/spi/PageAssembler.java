package dev.rewind.report.spi;

import dev.rewind.model.ModelException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Makes a page of a template and pieces of HTML. It is a pure function, so an actor may call it in any firing. */
public final class PageAssembler {
    private PageAssembler() {}

    /**
     * Appends each piece, in order, inside the element whose id stands at the same index. An earlier piece may have
     * brought that element.
     *
     * @throws ModelException if an id is not in the page when its turn comes
     */
    public static String assemble(String template, String title, List<String> ids, List<String> pieces) {
        Document page = Jsoup.parse(template);
        page.outputSettings().prettyPrint(false);
        page.charset(StandardCharsets.UTF_8);
        page.title(title);
        for (int i = 0; i < ids.size(); i++) {
            String id = ids.get(i);
            Element part = id.isEmpty() ? null : page.getElementById(id);
            if (part == null) {
                throw new ModelException("no element has the id \"" + id
                        + "\"; add one to the template, or to the content of an earlier port");
            }
            if (part.nameIs("script") || part.nameIs("style")) {
                part.appendChild(new DataNode(pieces.get(i)));
            } else {
                part.append(pieces.get(i));
            }
        }
        return page.outerHtml();
    }
}
