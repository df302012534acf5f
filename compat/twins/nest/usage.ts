import "reflect-metadata";
import { OmitType, PartialType } from "@nestjs/mapped-types";
import { CreateBook, CreateComic, ImportBook } from "./classes.js";

class UpdateBook extends PartialType(CreateBook) {}
class BookTitle extends OmitType(CreateBook, ["pages"]) {}

const patch: UpdateBook = { pages: 300 };
const titled: BookTitle = { title: "Emma" };
const below = [CreateComic, ImportBook].map((Dto) => [Dto.route, new (PartialType(Dto))()]);
console.log(
  JSON.stringify([
    CreateBook.route,
    { ...new UpdateBook(), ...patch },
    new BookTitle(),
    titled,
    below,
  ]),
);

// @ts-expect-error not a number
export const mistake: UpdateBook = { pages: "300" };
