package org.bloomspell.examples.search;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.QueryBuilder;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.spell.Alternative;
import org.bloomspell.spell.Correction;
import org.bloomspell.spell.DictionaryBuilder;
import org.bloomspell.spell.DictionaryOptions;
import org.bloomspell.spell.Speller;

/** Learns from a log of queries, and searches some titles. Thread-safe. */
public final class SearchBox {
  private static final String TITLE = "title";
  private static final int SHOWN = 5;

  private final Analyzer analyzer = new StandardAnalyzer();
  private final Speller speller;
  private final IndexSearcher index;

  /** Takes a CSV file of queries and their counts, and the titles to search. */
  public SearchBox(Path log, List<String> titles) throws IOException {
    DictionaryBuilder builder =
        DictionaryBuilder.create(
            DictionaryOptions.words(Locale.ENGLISH, FilterOptions.defaults()).withContext(1));
    builder.addList(log);
    speller = Speller.of(builder.dictionary()).and(Speller.bundled("en_US"));
    Directory folder = new ByteBuffersDirectory();
    try (IndexWriter writer = new IndexWriter(folder, new IndexWriterConfig(analyzer))) {
      for (String title : titles) {
        writer.addDocument(List.of(new TextField(TITLE, title, Field.Store.YES)));
      }
    }
    index = new IndexSearcher(DirectoryReader.open(folder));
  }

  /** Call it at each key press. */
  public List<String> dropDown(String typed) {
    return speller.completeLine(typed, SHOWN).stream().map(Alternative::text).toList();
  }

  /** Returns the query as it was most likely meant, if that differs. */
  public Optional<String> didYouMean(String query) {
    Correction answer = speller.correct(query);
    return answer.changes().isEmpty() ? Optional.empty() : Optional.of(answer.corrected());
  }

  /** If a query finds nothing, the likeliest ways in which it was meant are tried in turn. */
  public List<String> search(String query) throws IOException {
    List<String> found = find(query);
    for (Alternative meant :
        found.isEmpty() ? speller.corrections(query, SHOWN) : List.<Alternative>of()) {
      found = find(meant.text());
      if (!found.isEmpty()) {
        break;
      }
    }
    return found;
  }

  private List<String> find(String text) throws IOException {
    Query query =
        new QueryBuilder(analyzer).createBooleanQuery(TITLE, text, BooleanClause.Occur.MUST);
    List<String> titles = new ArrayList<>();
    for (ScoreDoc hit : query == null ? new ScoreDoc[0] : index.search(query, SHOWN).scoreDocs) {
      titles.add(index.storedFields().document(hit.doc).get(TITLE));
    }
    return titles;
  }
}
