package org.bloomspell.cli.lsp;

import java.util.Arrays;
import java.util.List;

/** What a client counts a line's characters in. */
enum PositionEncoding {
  UTF8,
  UTF16,
  UTF32;

  /** Returns the first that a client offers, or the one that all must have. */
  static PositionEncoding firstOf(List<String> offered) {
    return offered.stream()
        .flatMap(
            name -> Arrays.stream(values()).filter(encoding -> encoding.toString().equals(name)))
        .findFirst()
        .orElse(UTF16);
  }

  int width(int codePoint) {
    return switch (this) {
      case UTF8 -> codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
      case UTF16 -> Character.charCount(codePoint);
      case UTF32 -> 1;
    };
  }

  @Override
  public String toString() {
    return name().replace("UTF", "utf-");
  }
}
