/** The action did its work. It is also the name when an action returns nothing, and of a result given without one. */
export const SUCCESS = 'success';
/** The action failed. */
export const ERROR = 'error';
/** The action needs other input, as when a form does not validate. */
export const INPUT = 'input';
/** The action needs a user who has logged in. */
export const LOGIN = 'login';
/** There is nothing to show: the reply is 204, unless this name has a result. */
export const NONE = 'none';
