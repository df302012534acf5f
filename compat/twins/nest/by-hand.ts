class Titled {
  title = "Untitled";
}

export class CreateBook extends Titled {
  static route = "/books";
  pages = 0;
}

export class CreateComic extends CreateBook {
  static override route = "/comics";
  panels = 4;
}

export class ImportBook extends CreateBook {
  static override route = "/imports";
}
